import { inspect } from 'node:util'
import { Fetcher, ParseError } from 'specfetch'
import { events } from 'specfetch/stream'
import { expect, test } from 'vitest'
import { json, raw, startServer } from '../support/server'
import { cutAfter, drain, message, SSE, serve, sse } from './support'

test.each([
  [
    'a name and an id',
    'event: a\nid: 7\ndata: {"n":1}\n\n',
    [{ event: 'a', id: '7', data: { n: 1 } }],
  ],
  ['an id that lasts', 'id: 7\n\ndata: 1\n\nid\ndata: 2\n\n', [message(1, '7'), message(2)]],
  ['keep-alives', ': hi\n\n\n\ndata:\n\nevent: x\n\nother: 1\ndata: 1\n\n', [message(1)]],
  ['data on several lines', 'data: [1,\ndata: 2]\n\n', [message([1, 2])]],
  ['CR and CRLF', 'data: 1\r\rdata: 2\r\n\r\n', [message(1), message(2)]],
  ['a BOM on a later line', 'data: 1\n\n\uFEFFdata: 2\n\n', [message(1)]],
  ['a BOM', '\uFEFFdata: 1\n\n', [message(1)]],
  ['no last blank line', 'data: 1\n', [message(1)]],
  ['no last line break', 'data: 1', [message(1)]],
  ['a sentinel', 'data: 1\n\ndata: [DONE]\n\ndata: 2\n\n', [message(1)]],
  ['falsy data', 'data: null\n\ndata: 0\n\ndata: ""\n\n', [null, 0, ''].map((v) => message(v))],
  ['nothing', '', []],
])('a stream with %s', async (_, body, items) => {
  const { op } = await serve([sse(body)])
  expect(await drain(events(op))).toEqual({ items })
})

test('text keeps every event as it came, or those that it names', async () => {
  const { op } = await serve([
    sse('data:  a\ndata:\n\ndata\n\ndata: 1\n\ndata: [DONE]\n\n'),
    sse('event: ping\ndata: pong\n\ndata: 1\n\n'),
    sse('data: a\n\ndata: END\n\ndata: b\n\n'),
  ])
  expect(await drain(events(op, {}, { text: true }))).toEqual({
    items: [' a\n', '', '1', '[DONE]'].map((data) => message(data)),
  })
  expect(await drain(events(op, {}, { text: ['ping'] }))).toEqual({
    items: [{ event: 'ping', data: 'pong' }, message(1)],
  })
  expect(await drain(events(op, {}, { text: true, sentinel: 'END' }))).toEqual({
    items: [message('a')],
  })
})

test('broken JSON is an error that does not quote it, after the events before it', async () => {
  const { op } = await serve([sse('data: 1\n\ndata: {"key":hunter2}\n\n')])
  const { items, error } = await drain(events(op))
  expect(items).toEqual([message(1)])
  expect(error).toBeInstanceOf(ParseError)
  expect(error.message).toMatch('GET /feed answered 200 with broken JSON in event 2')
  expect(error.text).toBe('{"key":hunter2}')
  expect(inspect(error)).not.toMatch('hunter2')
})

test.each([
  [json({ a: 1 }), 'JSON'],
  [raw(200, '\n<html>\n</html>', 'text/html'), 'an HTML page'],
  [raw(200, 'OK'), 'other content'],
])('a success that is no stream is an error: %#', async (responder, found) => {
  const { op } = await serve([responder])
  const { error } = await drain(events(op))
  expect(error).toBeInstanceOf(ParseError)
  expect(error.message).toBe(`GET /feed answered 200 with ${found} instead of an event stream`)
})

test('a mislabelled stream is read, and a 204 is empty', async () => {
  const { op } = await serve([raw(200, 'data: 1\n\n', 'text/html'), raw(204)])
  expect(await drain(events(op))).toEqual({ items: [message(1)] })
  expect(await drain(events(op))).toEqual({ items: [] })
})

test("a bad status throws the operation's error, with its body", async () => {
  const { op } = await serve([json({ why: 'no' }, 403)])
  const { error } = await drain(events(op))
  expect(error).toBeInstanceOf(op.Error)
  expect(error).toMatchObject({ status: 403, data: { why: 'no' } })
})

test('a reset is an error, and the cut event is not yielded', async () => {
  const { op, server } = await serve([cutAfter('data: 1\n\ndata: 2')])
  expect(await drain(events(op))).toEqual({ items: [message(1)], error: expect.any(TypeError) })
  expect(server.requests).toHaveLength(1)
})

test("a flat POST runs through middleware, with the call's options and the client's codec", async () => {
  const server = await startServer(sse('data: 1\n\n'))
  const seen = []
  const client = Fetcher.for({
    baseUrl: server.origin,
    json: { parse: (text) => BigInt(text) },
    use: [{ onResponse: ({ response }) => void seen.push(response.status) }],
  })
  const op = client.path('/chat/{id}').method('post').create()
  const use = [{ onRequest: ({ request }) => void seen.push(request.headers.get('accept')) }]
  const stream = events(op, { id: 1, say: 'hi' }, { use, headers: { 'x-a': 'b' } })
  expect(await drain(stream)).toEqual({ items: [message(1n)] })
  expect(server.last).toMatchObject({ target: '/chat/1', text: '{"say":"hi"}' })
  expect(server.last.headers).toMatchObject({ accept: SSE, 'x-a': 'b' })
  expect(seen).toEqual([SSE, 200])
})

test("the call's own Accept wins", async () => {
  const { op, server } = await serve([sse('')])
  await drain(events(op, {}, { headers: { Accept: '*/*' } }))
  await drain(events(op, {}, { headers: new Headers({ accept: '*/*' }).entries() }))
  await drain(events(op, { header: { Accept: '*/*' } }))
  expect(server.requests.map(({ headers }) => headers.accept)).toEqual(['*/*', '*/*', '*/*'])
})

test('a bad setting is refused at once', async () => {
  const { op } = await serve([])
  expect(() => events(op, {}, { maxItemBytes: Number.NaN })).toThrow(/maxItemBytes/)
  expect(() => events(op, {}, { reconnect: { attempts: -1 } })).toThrow(/attempts/)
})
