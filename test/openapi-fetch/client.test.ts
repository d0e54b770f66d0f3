import theirClient from 'openapi-fetch'
import ourClient, { createPathBasedClient } from 'specfetch/openapi-fetch'
import * as undici from 'undici'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { hangUp, json, startServer } from '../support/server'

afterEach(() => void vi.unstubAllGlobals())

const baseUrl = 'http://api.test'
const stub = () => vi.fn(async (_request, _extension?) => Response.json({}))

describe.each([
  ['openapi-fetch', theirClient],
  ['specfetch', ourClient],
])('%s', (_, createClient) => {
  test('reads the global fetch when the client is made, and calls it at once', async () => {
    const [early, late] = [stub(), stub()]
    vi.stubGlobal('fetch', early)
    const client = createClient({ baseUrl })
    vi.stubGlobal('fetch', late)
    const pending = client.GET('/a')
    expect(early).toHaveBeenCalledOnce()
    await pending
    expect(late).not.toHaveBeenCalled()
  })

  test("a call's fetch gets the hook's own Request, with unknown keys", async () => {
    const fetch = stub()
    const onRequest = vi.fn()
    const middleware = [{ onRequest }]
    await createClient({ baseUrl, fetch: stub() }).GET('/a', { fetch, middleware, next: { n: 1 } })
    const seen = onRequest.mock.calls[0][0].request
    expect(fetch.mock.calls[0][0]).toBe(seen)
    expect(seen.next).toEqual({ n: 1 })
  })

  test("works with another package's Request and fetch", async () => {
    const server = await startServer(json({ id: 1 }))
    const { Request, fetch } = undici
    const client = createClient({ baseUrl: server.origin, Request, fetch })
    client.use({ onRequest: ({ request }) => new Request(request, { headers: { 'x-a': '1' } }) })
    expect((await client.POST('/a', { body: [1] })).data).toEqual({ id: 1 })
    expect(server.last).toMatchObject({ text: '[1]', headers: { 'x-a': '1', accept: '*/*' } })
  })

  test('rejects for a lost connection, and with the reason of an abort', async () => {
    const controller = new AbortController()
    const reason = { why: 'left the page' }
    const server = await startServer(hangUp, () => controller.abort(reason))
    const client = createClient({ baseUrl: server.origin })
    await expect(client.GET('/a')).rejects.toMatchObject({ message: 'fetch failed' })
    await expect(client.GET('/a', { signal: controller.signal })).rejects.toBe(reason)
  })

  test('use checks its arguments, and eject removes one use at a time', async () => {
    const client = createClient({ baseUrl, fetch: stub() })
    expect(() => client.use({})).toThrow(/onRequest/)
    expect(() => client.use(() => {})).toThrow(/onRequest/)
    const layer = {
      calls: 0,
      onRequest() {
        this.calls++
      },
    }
    client.use(layer, undefined, layer)
    client.eject(layer, { onRequest() {} })
    await client.GET('/a')
    expect(layer.calls).toBe(1)
  })

  test('headers that change after the client is made are sent', async () => {
    const fetch = stub()
    const headers = { authorization: 'old' }
    const client = createClient({ baseUrl, fetch, headers })
    headers.authorization = 'new'
    await client.GET('/a')
    expect(fetch.mock.calls[0][0].headers.get('authorization')).toBe('new')
  })
})

test('a path-based client keeps each path, and can be awaited', async () => {
  const fetch = stub()
  const client = await createPathBasedClient({ baseUrl, fetch })
  expect(client['/a/{id}']).toBe(client['/a/{id}'])
  const { DELETE } = client['/a/{id}']
  await DELETE({ params: { path: { id: 1 } } })
  expect(fetch.mock.calls[0][0]).toMatchObject({ method: 'DELETE', url: `${baseUrl}/a/1` })
})
