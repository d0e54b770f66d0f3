import { hashKey, partialMatchKey } from '@tanstack/query-core'
import { arrayRequestBody, Fetcher, readHints } from 'specfetch'
import { queryKey, queryOptions } from 'specfetch/query'
import { expect, test } from 'vitest'

const fetcher = Fetcher.for({ baseUrl: 'https://a.test' })
const endpointOf = (client) => client.path('/pets/{id}').method('get')
const opOf = (client = fetcher) => endpointOf(client).grouped().create()
const getPet = opOf()

test('a key goes from the client to the arguments, and a part matches the whole', () => {
  const key = queryKey(getPet, { path: { id: 1 }, query: { a: 1, b: undefined }, header: {} })
  expect(key).toEqual(['https://a.test', '/pets/{id}', 'get', { path: { id: 1 }, query: { a: 1 } }])
  const matches = (args?: object) => partialMatchKey(key, queryKey(getPet, args))
  expect([undefined, {}, { path: { id: 1 } }, { path: { id: 2 } }].map(matches)).toEqual([
    true,
    true,
    true,
    false,
  ])
})

test('keys tell apart clients, media types and arguments', () => {
  const keys = [
    ...[
      fetcher,
      Fetcher.for({ baseUrl: () => 'https://b.test' }),
      Fetcher.for({ baseUrl: 'https://a.test', name: 'admin' }),
      fetcher.with({ path: { id: 1 } }),
      fetcher.with({ path: { id: 2 } }),
      fetcher.with({ query: { token: 'a' } }),
      fetcher.with({ query: { token: 'b' } }),
    ].map((client) => queryKey(opOf(client))),
    queryKey(endpointOf(fetcher).accept('text/csv').create()),
    queryOptions(getPet, {}, { request: { baseUrl: 'https://c.test' } }).queryKey,
  ]
  for (const key of keys) expect(keys.filter((other) => partialMatchKey(other, key))).toEqual([key])

  const bodies = [new Blob(), new Blob(), [1], arrayRequestBody([1], { id: 1 }), null, 0, '0']
  const args = [
    { header: { lang: 'en' } },
    { header: { lang: 'fr' } },
    ...bodies.map((body) => ({ body })),
  ]
  expect(new Set(args.map((each) => hashKey(queryKey(getPet, each)))).size).toBe(args.length)
})

test('a name makes the key the same on a server and in a browser', () => {
  const keyAt = (baseUrl: string) =>
    queryKey(opOf(Fetcher.for({ baseUrl, name: 'pets' }).with({ cookie: { sid: '1' } })))
  expect(keyAt('http://internal.test')).toEqual(keyAt('/api'))
})

test('a key is JSON data', () => {
  const key = queryKey(getPet, { query: { at: new Date(0), big: 2n ** 60n, url: new URL('a:b') } })
  expect(JSON.parse(JSON.stringify(key))).toEqual(key)
  expect(key[3].query).toEqual({
    at: '1970-01-01T00:00:00.000Z',
    big: '1152921504606846976',
    url: 'a:b',
  })
})

test('a key holds no credential', () => {
  const securitySchemes = { main: { type: 'apiKey', in: 'query', name: 'k' } }
  const client = Fetcher.for({
    baseUrl: 'https://user:SECRET@a.test',
    init: { headers: { authorization: 'SECRET' } },
    hints: readHints({ format: 1, securitySchemes }),
  }).with({ query: { k: 'SECRET', api_key: 'SECRET' }, header: { 'x-a': 'SECRET' } })
  const args = {
    query: { access_token: 'SECRET', author: 'visible' },
    header: { 'x-b': 'SECRET' },
    cookie: { c: 'SECRET' },
    body: { login: { password: 'SECRET' } },
  }
  const request = { headers: { authorization: 'SECRET' } }
  const text = JSON.stringify(queryOptions(opOf(client), args, { request }).queryKey)
  expect(text).toContain('visible')
  expect(text).not.toContain('SECRET')
})

const named = Fetcher.for({ baseUrl: 'https://a.test', name: 'api' })
const textOf = (client) => hashKey(queryKey(opOf(client)))
const asData = {
  header: (id) => named.with({ header: { 'x-tenant': id } }),
  cookie: (id) => named.with({ cookie: { tenant: id } }),
  headers: (id) => named.with({}, { init: { headers: { 'x-tenant': id } } }),
  Headers: (id) => named.with({}, { init: { headers: new Headers({ 'x-tenant': id }) } }),
  pairs: (id) => named.with({}, { init: { headers: [['x-tenant', id]] } }),
  baseUrl: (id) => named.with({}, { baseUrl: `https://u:${id}@a.test` }),
  'baseUrl function': (id) => named.with({}, { baseUrl: () => `https://${id}.test` }),
  'outer scope': (id) => named.with({}, { init: { headers: { a: id } } }).with({}, { name: 'in' }),
}
const asCode = {
  'headers function': (id) => named.with({}, { init: { headers: () => ({ a: id }) } }),
  middleware: (id) => named.with({}, { use: [{ onRequest: () => void id }] }),
  fetch: (id) => named.with({}, { fetch: () => Response.json(id) }),
  instance: (id) => named.with({}, { init: { dispatcher: new URL(`a:${id}`) } }),
}

test.each(Object.entries({ ...asData, ...asCode }))('with() sets keys apart: %s', (kind, make) => {
  const client = make('SECRET1')
  expect(new Set([client, make('SECRET2'), named].map(textOf)).size).toBe(3)
  expect(textOf(client)).not.toContain('SECRET')
  expect(textOf(client)).toBe(textOf(kind in asData ? make('SECRET1') : client))
})

test("a scope's name stands for its code and its URL, and an empty scope says nothing", () => {
  const keyAt = (baseUrl, name) => textOf(named.with({}, { name, baseUrl, use: [() => {}] }))
  expect(keyAt('http://internal.test', 'ann')).toBe(keyAt('/api', 'ann'))
  expect(keyAt('/api', 'ann')).not.toBe(keyAt('/api', 'bob'))
  expect(textOf(named.with({ header: {} }, { init: {}, use: [] }))).toBe(textOf(named))
})

test('a body that is changed in place gets another key', () => {
  const [form, bytes] = [new FormData(), new Uint8Array(1)]
  const keys = () => [form, bytes].map((body) => hashKey(queryKey(getPet, { body })))
  const before = keys()
  form.set('page', '2')
  bytes[0] = 2
  expect(new Set([...before, ...keys()]).size).toBe(4)
})
