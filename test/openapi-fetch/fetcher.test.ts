import { type ApiResponse, Fetcher } from 'specfetch'
import { defineContract, ValidationError, validate } from 'specfetch/contract'
import { bearer, logger, retry, TimeoutError, timeout } from 'specfetch/middleware'
import createClient from 'specfetch/openapi-fetch'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { formOf, hangUp, json, raw, startServer } from '../support/server'

async function setUp(...responders) {
  const server = await startServer(...responders)
  return { server, client: createClient({ baseUrl: server.origin, headers: { 'x-app': 'shop' } }) }
}

const auth = { onRequest: ({ request }) => request.headers.set('authorization', 'Bearer hook') }
const throwing = {
  onResponse({ response }) {
    if (!response.ok) throw new Error(`Status ${response.status}`)
  },
}

test('retry sends the body again, and hooks see the call once', async () => {
  const { server, client } = await setUp(hangUp, json({}, 503), json({ id: 1 }))
  const onRequest = vi.fn(({ request }) => new Request(request))
  client.fetcher.use(retry({ delay: 0 }))
  client.use({ onRequest }, throwing)
  expect((await client.PUT('/a', { body: { n: 1 } })).data).toEqual({ id: 1 })
  expect(server.requests.map(({ text }) => text)).toEqual(Array(3).fill('{"n":1}'))
  expect(onRequest).toHaveBeenCalledOnce()
})

test('the last failure of a retried call is a result', async () => {
  const { client } = await setUp(raw(503, 'busy'))
  client.fetcher.use(retry({ delay: 0 }))
  expect(await client.GET('/a')).toMatchObject({ error: 'busy', response: { status: 503 } })
})

test('bearer refreshes and replays a form before a hook can see the 401', async () => {
  const { server, client } = await setUp(json({}, 401), json('in'))
  client.use(throwing)
  client.fetcher.use(bearer({ token: 'old', refresh: () => 'new' }))
  const body = new FormData()
  body.set('a', '1')
  expect((await client.POST('/a', { body })).data).toBe('in')
  expect(server.last.headers.authorization).toBe('Bearer new')
  expect([...(await formOf(server.last))]).toEqual([['a', '1']])
})

test.each([
  ['no reply', () => {}],
  ['a body that stalls', (response) => void response.write('{')],
])('timeout ends a call with %s, and onError hears of it', async (_, responder) => {
  const { client } = await setUp(responder)
  const onError = vi.fn()
  client.use({ onError, onResponse() {} })
  client.fetcher.use(timeout(50))
  await expect(client.GET('/a')).rejects.toThrow(TimeoutError)
  expect(onError.mock.calls[0][0].error).toBeInstanceOf(TimeoutError)
})

test('a stream is read after timeout has let it through', async () => {
  const { client } = await setUp(raw(200, 'bytes'))
  client.fetcher.use(timeout(5000))
  for (const middleware of [[], [{ onResponse: ({ response }) => void response.clone() }]]) {
    const { data } = await client.GET('/a', {
      parseAs: 'stream',
      middleware,
      signal: new AbortController().signal,
    })
    expect(await new Response(data).text()).toBe('bytes')
  }
})

test('logger names the operation', async () => {
  const { client } = await setUp(json({}, 404))
  const log = vi.fn()
  client.fetcher.use(logger({ log }))
  await client.GET('/a/{id}', { params: { path: { id: 1 } } })
  expect(JSON.stringify(log.mock.calls)).toMatch(/\/a\/{id}.*404|404.*\/a\/{id}/)
})

test('validate refuses and transforms both ways', async () => {
  const { server, client } = await setUp(json({ at: '2024-03-05' }), json({ at: 'never' }))
  const contract = defineContract({
    'POST /a': {
      body: z.object({ name: z.string().trim() }),
      response: z.object({ at: z.coerce.date() }),
    },
  })
  client.use(auth, throwing)
  client.fetcher.use(validate(contract))
  const { data } = await client.POST('/a', { body: { name: ' Rex ' } })
  expect(data).toEqual({ at: new Date('2024-03-05') })
  expect(server.last).toMatchObject({
    text: '{"name":"Rex"}',
    headers: { authorization: 'Bearer hook' },
  })
  await expect(client.POST('/a', { body: { name: 1 } })).rejects.toThrow(ValidationError)
  expect(server.requests).toHaveLength(1)
  await expect(client.POST('/a', { body: { name: '' } })).rejects.toThrow(ValidationError)
})

test('a wrapper may answer from a cache', async () => {
  const { client } = await setUp(json({ n: 1 }), json({ n: 2 }))
  let kept: ApiResponse | undefined
  client.fetcher.use(async (url, init, next) => (kept ??= await next(url, init)))
  await client.GET('/a')
  const peek = { onResponse: async ({ response }) => Response.json([await response.json()]) }
  expect((await client.GET('/a')).data).toEqual({ n: 1 })
  expect((await client.GET('/a', { middleware: [peek] })).data).toEqual([{ n: 1 }])
})

test('the chain and via share the base URL, the headers, fetch and the hooks', async () => {
  const server = await startServer()
  const send = vi.fn((request) => fetch(request))
  const client = createClient({
    baseUrl: `${server.origin}/v1/`,
    headers: { 'x-app': 'shop' },
    fetch: send,
  })
  const moved = Fetcher.for().path('/b').method('post').create().via(client.fetcher)
  client.use(auth)
  await client.fetcher.path('/a').method('get').send()
  await moved({ n: 1 })
  const headers = { 'x-app': 'shop', authorization: 'Bearer hook' }
  expect(server.requests).toMatchObject([
    { target: '/v1/a', headers },
    { target: '/v1/b', headers, text: '{"n":1}' },
  ])
  expect(send.mock.calls).toMatchObject([
    [{ method: 'GET' }, undefined],
    [{ method: 'POST' }, undefined],
  ])
  client.eject(auth)
  await moved({})
  expect(server.last.headers.authorization).toBeUndefined()
})

test('configure reaches the compatible calls, and leaves their hooks', async () => {
  const { server, client } = await setUp()
  const send = vi.fn((url, init) => fetch(url, init))
  client.use(auth)
  client.fetcher.configure({
    baseUrl: () => `${server.origin}/v2`,
    init: { headers: async () => ({ 'x-user': 'ann' }) },
    json: { parse: () => 'parsed', stringify: () => 'written' },
    bodySerializer: (body) => `<${body}>`,
    fetch: send,
  })
  expect((await client.POST('/a', { body: 1 })).data).toBe('parsed')
  expect(send).toHaveBeenCalledWith(`${server.origin}/v2/a`, expect.anything())
  expect(server.last).toMatchObject({
    text: '<1>',
    headers: { 'x-app': 'shop', 'x-user': 'ann', authorization: 'Bearer hook' },
  })
})
