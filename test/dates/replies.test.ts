import { runInNewContext } from 'node:vm'
import { Fetcher, ParseError } from 'specfetch'
import { pages } from 'specfetch/paginate'
import { beforeEach, describe, expect, it } from 'vitest'
import {
  clientFor,
  content,
  DAY,
  day,
  echoOf,
  ISO,
  list,
  MOMENT,
  moment,
  object,
  ref,
  TEXT,
} from './support'

describe('where a reply has dates', () => {
  it.each([
    ['the top', MOMENT, ISO, moment],
    ['a list', list(DAY), ['2024-03-05'], [day]],
    [
      'a tuple',
      { ...list(MOMENT), prefixItems: [TEXT, DAY] },
      [ISO, '2024-03-05', ISO],
      [ISO, day, moment],
    ],
    [
      'a map',
      { ...object({ note: TEXT }), additionalProperties: MOMENT },
      { note: ISO, constructor: ISO },
      { note: ISO, constructor: moment },
    ],
    [
      'a pattern',
      { type: 'object', patternProperties: { '^x-': MOMENT } },
      { 'x-a': ISO, b: ISO },
      { 'x-a': moment, b: ISO },
    ],
    [
      'beside a pattern',
      { patternProperties: { '^x-': TEXT }, additionalProperties: MOMENT },
      { 'x-a': ISO, b: ISO },
      { 'x-a': ISO, b: moment },
    ],
    [
      'what is left over',
      { ...object({ a: TEXT }), unevaluatedProperties: MOMENT },
      { a: ISO, b: ISO },
      { a: ISO, b: moment },
    ],
    [
      'allOf',
      { allOf: [object({ a: MOMENT }), object({ a: TEXT, b: MOMENT, c: TEXT })] },
      { a: ISO, b: ISO, c: ISO },
      { a: moment, b: moment, c: ISO },
    ],
    [
      'null and absent',
      object({ a: { ...MOMENT, type: ['string', 'null'] }, b: MOMENT }),
      { a: null },
      { a: null },
    ],
    [
      'formats as branches',
      list({ type: 'string', anyOf: [{ format: 'date' }, { format: 'date-time' }] }),
      ['2024-03-05', ISO],
      [day, moment],
    ],
    ['not an enum', { ...MOMENT, enum: [ISO] }, ISO, ISO],
    ['not a number', { type: 'integer', format: 'date-time' }, 5, 5],
    [
      'odd names',
      object({ "it's\\": MOMENT, $ref: MOMENT }),
      { "it's\\": ISO, $ref: ISO },
      { "it's\\": moment, $ref: moment },
    ],
  ])('%s', async (_, schema, sent, expected) => {
    expect(await (await echoOf(schema)).read(sent)).toEqual(expected)
  })

  it('converts only the format that is mapped', async () => {
    const schema = object({ a: DAY, b: MOMENT, c: { oneOf: [DAY, MOMENT] } })
    const { read } = await echoOf(schema, {}, { formats: { 'date-time': 'Date' } })
    const sent = { a: '2024-03-05', b: ISO, c: '2024-03-05' }
    expect(await read(sent)).toEqual({ ...sent, b: moment })
  })

  it('leaves what a hook has given another type', async () => {
    const transform = (schema: { title?: string }) => (schema.title ? 'string' : undefined)
    const schema = object({ a: { ...MOMENT, title: 'kept' }, b: MOMENT })
    const { read } = await echoOf(schema, {}, { openapiTypescript: { transform } })
    expect(await read({ a: ISO, b: ISO })).toEqual({ a: ISO, b: moment })
  })

  it('follows recursion deeper than the call stack, through a union', async () => {
    const branch = (name: string, at: object) =>
      object({ [name]: TEXT, at, next: ref('Node') }, [name])
    const Node = { anyOf: [branch('a', TEXT), branch('b', MOMENT)] }
    const { readText } = await echoOf(ref('Node'), { Node })
    const depth = 20_000
    let node = await readText(
      `${'{"a":"","next":'.repeat(depth)}{"b":"","at":"${ISO}"}${'}'.repeat(depth)}`,
    )
    while (node.next) node = node.next
    expect(node.at).toEqual(moment)
  })

  it('treats __proto__ as a name', async () => {
    const { readText } = await echoOf({ additionalProperties: object({ at: MOMENT }) })
    const data = await readText(`{"__proto__":{"at":"${ISO}"}}`)
    expect(Object.entries(data)).toEqual([['__proto__', { at: moment }]])
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype)
  })

  it('keeps large integers, and a Date from a reviver of any realm', async () => {
    const api = await echoOf(
      object({ id: { type: 'integer' }, at: MOMENT }),
      {},
      { int64: 'bigint' },
    )
    expect(await api.readText(`{"id":9007199254740993,"at":"${ISO}"}`)).toEqual({
      id: 9007199254740993n,
      at: moment,
    })
    const at = runInNewContext('new Date(5)')
    api.fetcher.configure({ ...api.config, json: { parse: () => ({ at }) } })
    expect((await api.read({})).at).toBe(at)
  })
})

describe('ways to call', () => {
  const Pet = object({ born: MOMENT })
  const responses = {
    200: {
      description: '',
      content: {
        ...content(Pet).content,
        ...content(object({ born: TEXT }), 'application/x+json').content,
      },
    },
    404: content(object({ born: TEXT })),
    '4XX': content(object({ until: MOMENT, since: MOMENT })),
    default: content(object({ born: DAY })),
  }
  let api: Awaited<ReturnType<typeof clientFor>>
  beforeEach(async () => {
    api ??= await clientFor({ '/pet': { get: { operationId: 'getPet', responses } } })
  })
  const body = JSON.stringify({ born: ISO })

  it('holds for the chain, other clients and middleware', async () => {
    api.answer(body, 201)
    const use = [
      (url, init, next) => next(url, init),
      { onResponse: ({ response }) => response.clone() },
    ]
    const clients = [
      api.createFetcher(api.config),
      Fetcher.for({ ...api.config, hints: api.hints, use }),
    ]
    for (const client of clients) {
      expect((await client.path('/pet').method('get').send()).data).toEqual({ born: moment })
    }
    expect((await api.getPet.via(Fetcher.for(api.config))()).data).toEqual({ born: moment })
  })

  it('follows parseAs and accept', async () => {
    api.answer(body)
    expect((await api.getPet({}, { parseAs: 'text' })).data).toBe(body)
    expect((await api.getPet({}, { parseAs: 'json' })).data).toEqual({ born: moment })
    const other = api.fetcher.path('/pet').method('get').accept('application/x+json')
    expect((await other.send()).data).toEqual({ born: ISO })
  })

  it('reads an error by its status', async () => {
    api.answer(body, 404)
    expect((await api.getPet.safe()).data).toEqual({ born: ISO })
    api.answer('{"born":"2024-03-05"}', 500)
    await expect(api.getPet()).rejects.toMatchObject({ status: 500, data: { born: day } })
  })

  it('refuses a bad date in an error reply too, and keeps its status', async () => {
    api.answer(JSON.stringify({ until: 'soon', since: ISO }), 429)
    const { error } = await api.getPet.safe()
    expect(error).toBeInstanceOf(ParseError)
    expect(error.message).toContain('data.until is not a valid date')
    expect(error.status).toBe(429)
  })

  it('names the field of a bad date, and not its text', async () => {
    api.answer('{"born":"soon"}')
    const { error } = await api.getPet.safe()
    expect(error).toBeInstanceOf(ParseError)
    expect(error.message).toBe('GET /pet answered 200, but data.born is not a valid date-time')
    expect([error.status, error.text]).toEqual([200, '{"born":"soon"}'])
  })

  it('holds for pages', async () => {
    api.answer(body)
    const seen = []
    for await (const page of pages(api.getPet, {}, { link: 'header' })) seen.push(page.data)
    expect(seen).toEqual([{ born: moment }])
  })
})
