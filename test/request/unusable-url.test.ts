import { inspect } from 'node:util'
import { Fetcher, RequestError } from 'specfetch'
import { apiKey } from 'specfetch/middleware'
import { describe, expect, test } from 'vitest'

const key = apiKey({ in: 'query', name: 'k', key: 'SECRET' })
const reader = { onRequest: ({ request }) => void request.url }
const ROUTES = {
  'no middleware': {},
  'a wrapper': { use: [key] },
  'a hook that reads the request': { use: [key, reader] },
  'a hook that copies the request': { use: [{ onRequest: ({ request }) => request.clone() }, key] },
  'a fetch that forwards': { use: [key], fetch: (url, init) => fetch(url, init) },
  'a fetch that parses': { use: [key], fetch: (url, init) => fetch(new URL(url), init) },
}

const send = (config) =>
  Fetcher.for(config)
    .path('/x')
    .method('get')
    .send({ query: { q: 'SECRET' } })

describe.each([undefined, '/v1', 'http://127.0.0.1:port', 'http://me:SECRET@127.0.0.1:1'])(
  'the base URL %s',
  (baseUrl) => {
    test.each(Object.entries(ROUTES))('is refused with no secret, through %s', async (_, route) => {
      const { error } = await send({ baseUrl, ...route })
      expect(error).toBeInstanceOf(RequestError)
      expect(error.message).toMatch(/^GET \/x .*baseUrl is needed/)
      expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain('SECRET')
    })
  },
)

test.each(['/v1', 'http://me:pw@api.test'])('a custom fetch may take %s', async (baseUrl) => {
  const result = await send({ baseUrl, fetch: (url) => Response.json(url) })
  expect(result.data).toBe(`${baseUrl}/x?q=SECRET`)
})

test.each([new TypeError('fetch failed'), new Error('No route for this URL'), null])(
  'any other failure at a relative URL stays as it is: %s',
  async (thrown) => {
    const client = Fetcher.for({ fetch: () => Promise.reject(thrown) })
    await expect(client.path('/x').method('get').create()()).rejects.toBe(thrown)
  },
)
