import { RequestError } from 'specfetch'
import { expect, test } from 'vitest'
import { connect, stubbed } from '../support/client'

async function targetOf(path, args) {
  const { client, server } = await connect()
  await client.path(path).method('get').create()(args)
  return server.last.target
}

test.each([
  ['/x/{id*}', { id: { a: 1, b: 2 } }, '/x/a=1,b=2'],
  ['/x/y{.id}', { id: [1, 2] }, '/x/y.1,2'],
  ['/x/y{;id}', { id: [1, 2] }, '/x/y;id=1,2'],
  ['/x/y{;id*}', { id: [1, 2] }, '/x/y;id=1;id=2'],
  ['/{a}/{a}.{b-c}', { a: 0, 'b-c': false }, '/0/0.false'],
  ['/x#Action={y}', { q: 1 }, '/x?q=1'],
  ['/x?a=b', { q: 1 }, '/x?a=b&q=1'],
  ['/x/{id}', { id: '../a?b#c\\$&' }, '/x/..%2Fa%3Fb%23c%5C%24%26'],
  ['/x/{id}', { id: '%2e%2e' }, '/x/%252e%252e'],
  ['/x/{id}', { id: '...' }, '/x/...'],
  ['/x/{id}.json', { id: '.' }, '/x/..json'],
  ['/x', { a: undefined, b: null, c: [], d: {}, e: [null] }, '/x'],
  ['/x', { a: 0, b: false, c: '' }, '/x?a=0&b=false&c='],
  ['/x', { 'a&b=': 1, constructor: 2 }, '/x?a%26b%3D=1&constructor=2'],
])('%s with %j', async (path, args, target) => {
  expect(await targetOf(path, args)).toBe(target)
})

test.each([
  ['a Date', new Date(0), '1970-01-01T00%3A00%3A00.000Z'],
  ['a bigint', 2n ** 64n, '18446744073709551616'],
  ['a String subclass', new (class extends String {})('id'), 'id'],
  ['an object with toJSON', { toJSON: () => 'id' }, 'id'],
  ['an object with toString', { toString: () => 'id' }, 'id'],
])('%s is sent as its text', async (_, value, text) => {
  const target = await targetOf('/{p}', { p: value, q: value, r: [value] })
  expect(target).toBe(`/${text}?q=${text}&r=${text}`)
})

const cycle = {}
cycle.self = cycle

test.each([
  ...[undefined, null, '', [], '.', '..'].map((id) => ['/x/{id}/y', { id }, 'path.id']),
  ['/x/{.id}', { id: '.' }, 'path.id'],
  ['/x/{a}{id}', { a: '.', id: '.' }, 'path.id'],
  ['/x/{id}', { id: [[1]] }, 'path.id'],
  ...[cycle, new Date(Number.NaN), new Map(), () => 1].map((q) => ['/x', { q }, 'query.q']),
])('%s refuses %o', async (path, args, argument) => {
  const { client, fetch } = stubbed()
  const call = client.path(path).method('get').create()(args)
  await expect(call).rejects.toThrow(RequestError)
  await expect(call).rejects.toThrow(`GET ${path} cannot send ${argument}`)
  expect(fetch).not.toHaveBeenCalled()
})

const spanning = (path, style = {}) =>
  stubbed({ baseUrl: '' })
    .client.path(path)
    .method('get')
    .styles({ path: { key: { multiSegment: true, ...style } } })
    .create()

test.each([
  ['a/b c/d?#\\.txt', '/x/a/b%20c/d%3F%23%5C.txt'],
  ['folder/', '/x/folder/'],
  ['a//b', '/x/a//b'],
  ['.a/.../%2e%2e', '/x/.a/.../%252e%252e'],
])('a multiSegment value %s keeps its slashes', (key, url) => {
  expect(spanning('/x/{key}').url({ key })).toBe(url)
})

test.each([
  ['/x/{key}', '../a'],
  ['/x/{key}', 'a/./b'],
  ['/x/{key}/y', 'a/..'],
  ['/x/{key}', '/'],
  ['/x/.{key}', '/a'],
  ['/{key}', '/other.test/a'],
  ['/x/{key}', 'a/%2E%2e/b', { allowReserved: true }],
])('%s refuses the multiSegment value %s', (path, key, style = {}) => {
  expect(() => spanning(path, style).url({ key })).toThrow('cannot send path.key')
})

test.each([
  ['/x/{key+}', 'key'],
  ['/x/{key+}', 'key+'],
  ['/x/{+key}', 'key'],
  ['/x/{+key}', '+key'],
])('%s is filled by %s', (path, name) => {
  const { client } = stubbed({ baseUrl: '' })
  const values = { [name]: 'a/b c' }
  const endpoint = client.path(path).method('get')
  expect(endpoint.create().url(values)).toBe('/x/a/b%20c')
  expect(endpoint.grouped().create().url({ path: values })).toBe('/x/a/b%20c')
  expect(client.with({ path: values }).path(path).method('get').create().url({})).toBe('/x/a/b%20c')
})

test.each([
  ['/v1?code=k', '/find', {}, '/v1/find?code=k'],
  ['/v1/?code=k', '/find', { q: 1 }, '/v1/find?code=k&q=1'],
  ['/v1?sig=a/?b/', '/find?a=b', { q: 1 }, '/v1/find?a=b&sig=a/?b/&q=1'],
  ['/v1?', '/find', {}, '/v1/find?'],
])('the query of %s goes after %s', (baseUrl, path, args, url) => {
  const op = stubbed({ baseUrl }).client.path(path).method('get').create()
  expect(op.url(args)).toBe(url)
})

test("caches see a base URL's query, and middleware sees what goes before the path", async () => {
  const seen = []
  const use = [{ onRequest: ({ options }) => void seen.push(options.baseUrl) }]
  const { client, sent } = stubbed({ baseUrl: '/v1/?code=k', use })
  const op = client.path('/find').method('get').create()
  await op({})
  expect([sent().url, ...seen, op.settings().baseUrl]).toEqual([
    '/v1/find?code=k',
    '/v1',
    '/v1?code=k',
  ])
})

test("serializers replace the encodings, and the call's win", async () => {
  const { client, sent } = stubbed({
    baseUrl: '',
    pathSerializer: (template, { id }) => template.replace('{id}', `~${id}`),
    querySerializer: ({ q }) => `client=${q}`,
    bodySerializer: (body, mediaType) => `${mediaType} ${body.a}`,
  })
  const endpoint = client.path('/{id}').method('put', 'application/xml')
  const args = { path: { id: 1 }, query: { q: 2 }, body: { a: 3 } }
  await endpoint.send(args)
  expect(sent()).toMatchObject({ url: '/~1?client=2', body: 'application/xml 3' })
  await endpoint.send(args, {
    pathSerializer: () => '/p',
    querySerializer: () => '?q',
    bodySerializer: () => 'b',
  })
  expect(sent()).toMatchObject({ url: '/p?q', body: 'b' })
})
