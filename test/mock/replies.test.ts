import { events, lines } from 'specfetch/stream'
import { expect, test } from 'vitest'
import { content, DAY, FORMATS, INTEGER, list, mocksFor, object, TEXT } from './support'

const EMPTY = { description: '' }
const ROW = object({ a: { const: 'x,<y>' }, b: { const: 2 } }, ['a', 'b'])

async function answering(responses: object, options: object = {}) {
  const { api, mockFetch } = await mocksFor(
    { '/it': { get: { operationId: 'it', responses } } },
    {},
    options,
  )
  api.fetcher.configure({ baseUrl: 'http://a.test', fetch: mockFetch() })
  return { it: api.it, get: (init?: RequestInit) => mockFetch()('/it', init) }
}

async function all(stream: AsyncIterable<unknown>) {
  const found: unknown[] = []
  for await (const item of stream) found.push(item)
  return found
}

test.each([
  [{ 404: content(TEXT), 202: content(ROW), 201: content(ROW) }, 201, true],
  [{ '2XX': content(ROW), default: content(TEXT) }, 200, true],
  [{ default: content(ROW) }, 200, true],
  [{ 204: content(ROW) }, 204, false],
  [{ 304: EMPTY, 307: EMPTY, default: content(TEXT) }, 307, false],
  [{ 404: content(TEXT) }, 200, false],
])('the usual reply %#', async (responses, status, hasBody) => {
  const reply = await (await answering(responses)).get()
  expect([reply.status, await reply.text()]).toEqual([status, hasBody ? '{"a":"x,<y>","b":2}' : ''])
})

test('declared headers are sent, to HEAD too', async () => {
  const headers = {
    'X-Left': { schema: { ...INTEGER, minimum: 5, maximum: 5 } },
    'X-Day': { schema: DAY },
    'X-List': { schema: list(INTEGER), example: [1, 2] },
    'X-Json': { content: { 'application/json': { schema: ROW } } },
    'Content-Length': { schema: INTEGER },
    'Content-Type': { schema: TEXT },
  }
  const { get } = await answering({ 200: { ...content(ROW), headers } }, { formats: FORMATS })
  const reply = await get({ method: 'HEAD' })
  expect(await reply.text()).toBe('')
  expect(Object.fromEntries(reply.headers)).toEqual({
    'x-left': '5',
    'x-day': expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    'x-list': '1,2',
    'x-json': '{"a":"x,<y>","b":2}',
    'content-length': '19',
    'content-type': 'application/json',
  })
})

test('Accept chooses among the media types', async () => {
  const offers = {
    'text/csv': { schema: { ...list(ROW), minItems: 1, maxItems: 1 } },
    'application/json': {
      schema: ROW,
      examples: { bad: { value: 1 }, good: { value: { b: 2, a: 'x,<y>' } } },
    },
    'application/xml': { schema: ROW },
    'text/plain': { schema: TEXT, example: 'Hello' },
    'application/x-www-form-urlencoded': { schema: ROW },
    'multipart/form-data': { schema: ROW },
    'image/*': { schema: { ...TEXT, format: 'binary' } },
  }
  const { get } = await answering({ 200: { ...EMPTY, content: offers } })
  const ask = async (accept: string) => {
    const reply = await get({ headers: { accept } })
    return [reply.headers.get('content-type'), await reply.text()]
  }
  for (const accept of ['*/*', 'video/mp4', '']) {
    const [label, text] = await ask(accept)
    expect([label, JSON.parse(text)]).toEqual(['application/json', { a: 'x,<y>', b: 2 }])
  }
  expect(await ask('text/*')).toEqual(['text/csv', 'a,b\r\n"x,<y>",2\r\n'])
  expect(await ask('text/csv;q=0.5, text/plain')).toEqual(['text/plain', 'Hello'])
  expect(await ask('*/*, application/xml')).toEqual([
    'application/xml',
    '<reply><a>x,&#60;y&#62;</a><b>2</b></reply>',
  ])
  expect((await ask('application/x-www-form-urlencoded'))[1]).toBe('a=x%2C%3Cy%3E&b=2')
  expect(await ask('multipart/*')).toEqual(await ask('multipart/form-data'))
  const form = await (await get({ headers: { accept: 'multipart/*' } })).formData()
  expect(Object.fromEntries(form)).toEqual({ a: 'x,<y>', b: '2' })
  expect(await ask('image/png')).toEqual(['image/png', expect.stringMatching(/^.PNG/)])
})

test('dates and large integers are exact on the wire', async () => {
  const big = { ...INTEGER, format: 'int64', minimum: 2 ** 60 }
  const responses = { 200: content(object({ day: DAY, big }, ['day', 'big'])) }
  const { get, it } = await answering(responses, { formats: FORMATS, int64: 'bigint' })
  const [, day = '', digits = ''] =
    /^{"day":"(.{10})","big":(\d{19})}$/.exec(await (await get()).text()) ?? []
  expect((await it({})).data).toEqual({ day: new Date(day), big: BigInt(digits) })
})

const row = { a: 'x,<y>', b: 2 }
const stream = (type: string, media: object) => ({ 200: { ...EMPTY, content: { [type]: media } } })

test.each([
  ['application/jsonl', { itemSchema: ROW }, row],
  ['application/x-ndjson', { schema: ROW }, row],
  ['application/json-seq', { schema: list(ROW) }, row],
  ['application/x-ndjson', { schema: TEXT }, expect.any(Object)],
])('lines of %s end', async (type, media, item) => {
  const { it } = await answering(stream(type, media))
  expect(await all(lines(it, {}))).toEqual([item, item, item])
})

const named = object({ event: { const: 'row' }, data: { ...TEXT, contentSchema: ROW } }, [
  'event',
  'data',
])
const done = object({ data: { ...TEXT, const: '[DONE]' } }, ['data'])

test.each([
  [{ itemSchema: { oneOf: [done, named] } }, false, { event: 'row', data: row }],
  [
    { itemSchema: object({ on: DAY }, ['on']) },
    false,
    { event: 'message', data: { on: expect.any(Date) } },
  ],
  [{ schema: ROW }, false, { event: 'message', data: row }],
  [{ schema: { const: 'two\nlines' } }, true, { data: 'two\nlines' }],
  [{}, false, { data: expect.any(Object) }],
])('events end %#', async (media, text, event) => {
  const { it } = await answering(stream('text/event-stream', media), { formats: FORMATS })
  expect(await all(events(it, {}, { text }))).toMatchObject([event, event, event])
})

test('the body of an error states its status, where the schema lets it', async () => {
  const fields = {
    status: INTEGER,
    message: TEXT,
    code: { ...INTEGER, minimum: 1000, maximum: 1000 },
    title: { ...TEXT, examples: ['Gone'] },
  }
  const responses = { default: content(object(fields, Object.keys(fields))) }
  const { mockFetch } = await mocksFor({ '/it': { get: { responses } } })
  const reply = await mockFetch({ handlers: { 'GET /it': 404 } })('/it')
  expect(await reply.json()).toEqual({
    status: 404,
    message: 'Not found',
    code: 1000,
    title: 'Gone',
  })
})
