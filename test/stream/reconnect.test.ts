import { getEventListeners } from 'node:events'
import { Fetcher, RequestError } from 'specfetch'
import { clientCredentials, limitResponse, retry, timeout } from 'specfetch/middleware'
import { events } from 'specfetch/stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { streamOf } from '../support/client'
import { hangUp, json, raw, startServer } from '../support/server'
import { cutAfter, drain, message, SSE, serve, sse, stalling } from './support'

const reconnect = { delay: 1 }

test('it resumes after the last whole event, and stops on 204', async () => {
  const { op, server } = await serve([
    cutAfter('id: 1\ndata: 1\n\nid: 2\ndata: 2'),
    hangUp,
    sse('id: 2\ndata: 2\n\nid: é☃\n\nid: 3\ndata: 3\n'),
    sse('id:\ndata: 3\n\n'),
    raw(204),
  ])
  const { signal } = new AbortController()
  const stream = events(op, {}, { reconnect, signal, headers: { 'last-event-id': '0' } })
  expect(await drain(stream)).toEqual({ items: [message(1, '1'), message(2, '2'), message(3)] })
  const ids = server.requests.map(({ headers }) => headers['last-event-id'])
  expect(ids).toEqual(['0', '1', '1', Buffer.from('é☃').toString('latin1'), undefined])
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test.each([
  ['a sentinel', sse('data: [DONE]'), undefined],
  ['a bad status', json({}, 503), 'ApiError'],
  ['broken JSON', sse('data: {\n\n'), 'ParseError'],
  ['a page', raw(200, '<html>', 'text/html'), 'ParseError'],
  ['a large event', sse('x'.repeat(99)), 'ItemTooLargeError'],
])('it stops on %s', async (_, responder, name) => {
  const { op, server } = await serve([responder])
  const { error } = await drain(events(op, {}, { reconnect, maxItemBytes: 50 }))
  expect(error?.name).toBe(name)
  expect(server.requests).toHaveLength(1)
})

test.each([
  [hangUp, 'fetch failed'],
  [sse(': hello\n\n'), 'GET /feed sent no event in 2 attempts to reconnect'],
])('it gives up after attempts in a row with no event: %#', async (failing, expected) => {
  const { op, server } = await serve([failing, failing, sse('data: 1\n\n'), failing])
  const { items, error } = await drain(events(op, {}, { reconnect: { delay: 1, attempts: 2 } }))
  expect(items).toEqual([message(1)])
  expect(error.message).toBe(expected)
  expect(server.requests).toHaveLength(5)
})

/** An operation under fake timers, and the times at which it was called. */
function clocked(bodyAt: (index: number) => BodyInit, config = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 })
  onTestFinished(() => void vi.useRealTimers())
  const times = []
  const fetch = () =>
    new Response(bodyAt(times.push(Date.now()) - 1), { headers: { 'content-type': SSE } })
  const client = Fetcher.for({ fetch, ...config })
  return { times, op: client.path('/feed').method('get').create() }
}

test.each([
  ['', [0, 1000, 3000, 7000, 15_000, 31_000]],
  ['retry: 10000\n\n', [0, 10_000, 30_000, 60_000, 90_000, 120_000]],
  ['retry: 40000\n\n', [0, 40_000, 80_000, 120_000, 160_000, 200_000]],
])('the wait starts at retry: or a second, and doubles up to 30 s: %j', async (first, expected) => {
  const { op, times } = clocked((index) => (index === 0 ? first : ''))
  const done = drain(events(op, {}, { reconnect: true }))
  await vi.advanceTimersByTimeAsync(300_000)
  await done
  expect(times).toEqual(expected)
})

test('a quiet connection that lasted does not count as a failure', async () => {
  const lasting = () =>
    new ReadableStream({ start: (it) => void setTimeout(() => it.close(), 60_000) })
  const { op, times } = clocked((index) => (index < 3 ? lasting() : 'data: [DONE]\n\n'))
  const done = drain(events(op, {}, { reconnect: { attempts: 1 } }))
  await vi.advanceTimersByTimeAsync(300_000)
  expect(await done).toEqual({ items: [] })
  expect(times).toHaveLength(4)
})

test.each(['call', 'client'])("the %s's signal ends the wait, and its timer", async (owner) => {
  const controller = new AbortController()
  const { signal } = controller
  const { op, times } = clocked(
    () => 'retry: 99999999999\n\n',
    owner === 'client' && { init: { signal } },
  )
  const done = drain(events(op, {}, { reconnect: true, ...(owner === 'call' && { signal }) }))
  await vi.advanceTimersByTimeAsync(60_000)
  expect(vi.getTimerCount()).toBe(1)
  controller.abort('stop')
  expect((await done).error).toBe('stop')
  expect(vi.getTimerCount()).toBe(0)
  expect(times).toEqual([0])
})

test('retry and timeout cover each connection, and a stall does not end the stream', async () => {
  const { op } = await serve([stalling().respond, json({}, 503), sse('data: 1\n\n'), raw(204)], {
    use: [retry(), timeout(500)],
  })
  expect(await drain(events(op, {}, { reconnect }))).toEqual({ items: [message(1)] })
})

test('a POST is sent again whole, and a stream body is refused before it is sent', async () => {
  const server = await startServer(sse('data: 1\n\n'), raw(204))
  const op = Fetcher.for({ baseUrl: server.origin }).path('/a').method('post').grouped().create()
  await drain(events(op, { body: { a: 1 } }, { reconnect }))
  const { error } = await drain(events(op, { body: streamOf('a') }, { reconnect }))
  expect(error).toBeInstanceOf(RequestError)
  expect(server.requests.map(({ text }) => text)).toEqual(['{"a":1}', '{"a":1}'])
})

test('it stops on a reply past limitResponse', async () => {
  const responders = [sse(`data: "${'x'.repeat(99)}"\n\n`)]
  const { op, server } = await serve(responders, { use: [limitResponse(50)] })
  expect((await drain(events(op, {}, { reconnect }))).error.name).toBe('ResponseTooLargeError')
  expect(server.requests).toHaveLength(1)
})

test.each([new Error('a bug'), new TypeError('a bug')])(
  'it stops on %s of middleware',
  async (bug) => {
    const buggy = vi.fn(() => Promise.reject(bug))
    const { op } = await serve([], { use: [buggy] })
    expect((await drain(events(op, {}, { reconnect }))).error).toBe(bug)
    expect(buggy).toHaveBeenCalledOnce()
  },
)

test("it waits as a busy token endpoint asks, and stops on that endpoint's refusal", async () => {
  const asked = []
  const fetch = () =>
    asked.push(Date.now()) === 1
      ? new Response(null, { status: 503, headers: { 'retry-after': '7' } })
      : Response.json({ error: 'invalid_client' }, { status: 401 })
  const oauth = clientCredentials({ tokenUrl: '/token', clientId: 'a', clientSecret: 'b', fetch })
  const done = drain(events(clocked(() => '', { use: [oauth] }).op, {}, { reconnect }))
  await vi.advanceTimersByTimeAsync(300_000)
  expect((await done).error.code).toBe('invalid_client')
  expect(asked).toEqual([0, 7000])
})
