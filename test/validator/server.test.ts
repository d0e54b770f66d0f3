import { validate } from 'specfetch/contract'
import { implement } from 'specfetch/server'
import { expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { as, integer, listOf, object, parameter, string } from './generated-document'

const date = { ...string, format: 'date' }

/** One operation, whose generated client calls its generated server. */
async function setUp(operation, { path = '/x', options = {}, reply = { status: 204 } } = {}) {
  const post = { operationId: 'call', responses: { 204: { description: '' } }, ...operation }
  const api = await importClient({ paths: { [path]: { post } } }, { validators: true, ...options })
  const inputs = []
  const [route] = implement(api.contract, {
    [`POST ${path}`]: (input) => {
      inputs.push(input)
      return reply
    },
  })
  const send = (url, init) =>
    route.handle(new Request(new URL(url, 'http://localhost'), { method: 'POST', ...init }))
  api.fetcher.configure({ baseUrl: 'http://localhost', fetch: send })
  api.fetcher.use(validate())
  const faults = async (url, init) =>
    (await (await send(url, init)).json()).issues.map(({ field }) => field)
  return { call: api.call, send, faults, inputs }
}

const VALUES = {
  number: [{ type: 'number' }, -15],
  flag: [{ type: 'boolean' }, false],
  text: [string, '007'],
  either: [{ type: ['string', 'integer'] }, '007'],
  one: [listOf(integer), [1]],
  many: [listOf(string), ['true', '2']],
  point: [object({ x: integer, on: { type: 'boolean' } }), { x: 1, on: true }],
}

const STYLES = [
  ...['simple', 'label', 'matrix'].map((style) => ['path', style]),
  ...['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'].map((style) => ['query', style]),
  ['header', 'simple'],
  ['cookie', 'form'],
  ['cookie', 'cookie'],
].flatMap(([place, style]) =>
  (/Delimited/.test(style) ? [false] : [true, false]).map((explode) => [place, style, explode]),
)

test.each(STYLES)(
  '%s values in the style %s (explode: %s) arrive as they were sent',
  async (place, style, explode) => {
    const entries = Object.entries(VALUES)
    const parameters = entries.map(([name, [schema]]) =>
      parameter(place, name, schema, { style, explode }),
    )
    const path = place === 'path' ? entries.map(([name]) => `/{${name}}`).join('') : '/x'
    const { call, inputs } = await setUp({ parameters }, { path })
    const values = Object.fromEntries(entries.map(([name, [, value]]) => [name, value]))
    await call({ [place]: values })
    expect({ ...inputs[0][place] }).toMatchObject(values)
  },
)

test('escaped delimiters, JSON parameters, maps and header names survive', async () => {
  const { call, inputs } = await setUp({
    parameters: [
      parameter('query', 'tags', listOf(string), { explode: false }),
      parameter('query', 'map', { type: 'object', additionalProperties: integer }),
      { in: 'query', name: 'filter', content: as(object({ a: listOf(integer) })).content },
      parameter('header', 'X-Count', integer),
    ],
  })
  const query = { tags: ['a,b', 'c d+%'], map: { k: 1 }, filter: { a: [1] } }
  await call({ query, header: { 'X-Count': 2 } })
  expect(inputs[0].query).toEqual(query)
  expect([inputs[0].header['X-Count'], inputs[0].header['x-count']]).toEqual([2, 2])
})

test.each(['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
  'a body in %s arrives as it was sent',
  async (type) => {
    const fields = { ...VALUES, rows: [listOf(VALUES.point[0]), [{ x: 1 }]] }
    const pick = (at) =>
      Object.fromEntries(Object.entries(fields).map(([name, pair]) => [name, pair[at]]))
    const { call, inputs } = await setUp({ requestBody: as(object(pick(0)), type) })
    await call({ body: pick(1) })
    expect(inputs[0].body).toEqual(pick(1))
  },
)

test('files stay files, beside typed parts', async () => {
  const file = { ...string, format: 'binary' }
  const schema = object({ file, files: listOf(file), age: integer })
  const { call, inputs } = await setUp({ requestBody: as(schema, 'multipart/form-data') })
  await call({ body: { file: new File(['a'], 'a.txt'), files: [new Blob(['b'])], age: 3 } })
  const [{ body }] = inputs
  expect([body.file.name, await body.files[0].text(), body.age]).toEqual(['a.txt', 'b', 3])
})

test('a form follows the branch of a union that fits', async () => {
  const branch = (kind, code) => object({ kind: { const: kind }, code }, ['kind'])
  const schema = { oneOf: [branch('a', integer), branch('b', string)] }
  const { call, inputs } = await setUp({
    requestBody: as(schema, 'application/x-www-form-urlencoded'),
  })
  await call({ body: { kind: 'a', code: 5 } })
  await call({ body: { kind: 'b', code: '5' } })
  expect(inputs.map(({ body }) => body.code)).toEqual([5, '5'])
})

test('bad input gets a 400 that names each field, or a 415', async () => {
  const { faults, send, inputs } = await setUp(
    {
      parameters: [
        parameter('path', 'id', integer),
        parameter('query', 'n', integer, { required: true }),
        parameter('header', 'X-On', { type: 'boolean' }, { required: true }),
        parameter('cookie', 'c', integer, { required: true }),
      ],
      requestBody: { required: true, ...as(object({ name: string }, ['name'])) },
    },
    { path: '/x/{id}' },
  )
  const all = ['path.id', 'query.n', 'header.x-on', 'cookie.c']
  expect(await faults('/x/0x10')).toEqual([...all, 'body'])
  const headers = { 'x-on': 'yes', cookie: 'c=', 'content-type': 'application/json' }
  expect(await faults('/x/1.5?n=1&n=2', { headers, body: '{}' })).toEqual([...all, 'body.name'])
  expect(await faults('/x/%E0?n=', { headers, body: '{' })).toEqual([
    'path',
    ...all.slice(1),
    'body',
  ])
  expect((await send('/x/1', { body: new URLSearchParams({ name: 'a' }) })).status).toBe(415)
  expect(inputs).toEqual([])
})

test('large integers and dates have the types of the client', async () => {
  const big = { ...integer, format: 'int64' }
  const schema = object({ big, day: date })
  const body = { big: 2n ** 60n, day: new Date('2024-03-05') }
  const { call, send, faults, inputs } = await setUp(
    {
      parameters: [parameter('query', 'big', big), parameter('query', 'day', date)],
      requestBody: as(schema),
      responses: { 200: as(schema, 'application/vnd.a+json') },
    },
    { options: { int64: 'bigint', formats: { date: 'Date' } }, reply: { status: 200, body } },
  )
  expect((await call({ query: body, body })).data).toEqual(body)
  expect([inputs[0].query, inputs[0].body]).toEqual([body, body])
  const reply = await send('/x')
  expect(reply.headers.get('content-type')).toBe('application/vnd.a+json')
  expect(await reply.text()).toBe('{"big":1152921504606846976,"day":"2024-03-05"}')
  expect(await faults('/x?day=soon')).toEqual(['query.day'])
})
