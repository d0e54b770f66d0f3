import { expect, it } from 'vitest'
import { DAY, day, echoOf, ISO, list, MOMENT, moment, object, ref, TEXT } from './support'

const kind = (name: string, at: object, required = ['kind']) =>
  object({ kind: { const: name }, at }, required)

it.each([[['kind']], [[]]])('follows a tag, with %j required', async (required) => {
  const oneOf = [kind('a', MOMENT, required), kind('b', TEXT, required), kind('c', DAY, required)]
  const { read, write } = await echoOf(list({ oneOf }))
  const sent = [
    { kind: 'a', at: ISO },
    { kind: 'b', at: ISO },
    { kind: 'c', at: '2024-03-05' },
  ]
  const data = await read(sent)
  expect(data.map(({ at }) => at)).toEqual([moment, ISO, day])
  expect(await write(data)).toEqual(sent)
  await expect(read([{ kind: 'a', at: 'soon' }])).rejects.toThrow('data[0].at is not a valid')
})

it('follows a discriminator, and leaves a kind that it does not know', async () => {
  const { read } = await echoOf(
    list({ oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } }),
    { Cat: object({ kind: TEXT, at: MOMENT }), Dog: object({ kind: TEXT, at: TEXT }) },
  )
  const data = await read(['Cat', 'Dog', 'Fox'].map((kind) => ({ kind, at: ISO })))
  expect(data.map(({ at }) => at)).toEqual([moment, ISO, ISO])
})

it.each([
  ['what is required', object({}, ['a']), object({}, ['b']), { a: 1 }, { b: 1 }],
  ['the names that are known', object({ a: TEXT }), object({ b: TEXT }), { a: '' }, { b: '' }],
  ['a type', object({ id: TEXT }), object({ id: { type: 'integer' } }), { id: '' }, { id: 1 }],
  [
    'a pattern',
    object({ id: { pattern: '^a' } }),
    object({ id: { pattern: '^b' } }),
    { id: 'a' },
    { id: 'b' },
  ],
  [
    'a deep constant',
    object({ x: list(object({ y: { const: 1 } })) }),
    object({ x: list(object({ y: { const: 2 } })) }),
    { x: [{ y: 1 }] },
    { x: [{ y: 2 }] },
  ],
  [
    'the nearer, if neither fits',
    object({}, ['a', 'z']),
    object({}, ['b', 'z']),
    { a: 1 },
    { b: 1 },
  ],
])('tells branches apart by %s', async (_, dated, plain, first, second) => {
  const { read } = await echoOf(
    list({
      oneOf: [{ allOf: [plain, object({ at: TEXT })] }, { allOf: [dated, object({ at: MOMENT })] }],
    }),
  )
  const data = await read([first, second].map((one) => ({ ...one, at: ISO })))
  expect(data.map(({ at }) => at)).toEqual([moment, ISO])
})

it('tells branches apart by kind, even where the value has drifted', async () => {
  const anyOf = [MOMENT, list(DAY), object({ at: MOMENT }, ['gone']), { type: 'null' }]
  const { read } = await echoOf(list({ anyOf }))
  expect(await read([ISO, ['2024-03-05'], { at: ISO }, null])).toEqual([
    moment,
    [day],
    { at: moment },
    null,
  ])
})

it('makes a Date only of a date where plain text is allowed too', async () => {
  const { read } = await echoOf(list({ anyOf: [TEXT, MOMENT] }))
  expect(await read([ISO, 'soon', '2024-03-05'])).toEqual([moment, 'soon', '2024-03-05'])
})

it('takes a listed word beside a date, and no other', async () => {
  const { read } = await echoOf({ oneOf: [{ const: 'never' }, MOMENT] })
  expect(await read('never')).toBe('never')
  await expect(read('soon')).rejects.toThrow('data is not a valid date-time')
})

it('reads each value a bounded number of times under nested unions', async () => {
  const branch = (name: string) => object({ next: ref('Node'), at: MOMENT }, [name])
  const api = await echoOf(ref('Node'), { Node: { anyOf: [branch('a'), branch('b')] } })
  let reads = 0
  let node = { b: 1, at: ISO }
  for (let depth = 0; depth < 200; depth++) {
    const next = node
    node = Object.defineProperty({ b: 1, at: ISO }, 'next', {
      enumerable: true,
      get: () => ++reads && next,
    })
  }
  api.fetcher.configure({ ...api.config, json: { parse: () => node } })
  expect((await api.read({})).next.at).toEqual(moment)
  expect(reads).toBeLessThan(200 * 20)
})

it('gives a kind that it does not know the dates that all kinds share', async () => {
  const branch = (name: string, at: object) =>
    object({ kind: { const: name }, at, made: MOMENT }, ['kind'])
  const { read } = await echoOf({ oneOf: [branch('a', MOMENT), branch('b', TEXT)] })
  expect(await read({ kind: 'c', at: ISO, made: ISO })).toEqual({
    kind: 'c',
    at: ISO,
    made: moment,
  })
})

it('does not hold an inner branch with no date against the outer one', async () => {
  const inner = { oneOf: [kind('a', MOMENT), kind('b', TEXT), { type: 'null' }] }
  const { read } = await echoOf(
    list({ oneOf: [object({ inner, at: MOMENT }), object({ at: TEXT }, ['z'])] }),
  )
  const data = await read([{ kind: 'b' }, null].map((inner) => ({ inner, at: ISO })))
  expect(data.map(({ at }) => at)).toEqual([moment, moment])
})
