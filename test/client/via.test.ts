import { readHints } from 'specfetch'
import { expect, test } from 'vitest'
import { stubbed } from '../support/client'

const marking = (name) => (url, init, next) => {
  init.headers.append('x-layers', name)
  return next(url, init)
}

test("via keeps the endpoint's settings, and takes only the other client's", async () => {
  const first = stubbed({ init: { headers: { authorization: 'first' } }, use: [marking('first')] })
  const other = stubbed({ baseUrl: 'http://other.test', name: 'other', use: [marking('other')] })
  const op = first.client
    .path('/pets/{id}')
    .method('put', 'application/merge-patch+json')
    .use(marking('own'))
    .accept('text/plain')
    .styles({ query: { ids: { explode: false } } })
    .create({ ids: 1 })

  const moved = op.via(other.client.with({ path: { id: 7 } }))
  await moved({ ids: [1, 2], age: 3 })
  expect(other.sent()).toEqual({
    url: 'http://other.test/pets/7?ids=1,2',
    method: 'PUT',
    body: '{"age":3}',
    headers: {
      accept: 'text/plain',
      'content-type': 'application/merge-patch+json',
      'x-layers': 'other, own',
    },
  })
  expect(moved.settings()).toMatchObject({ name: 'other', bound: { path: { id: 7 } } })
  expect(first.fetch).not.toHaveBeenCalled()
  expect(op.url({ id: 1 })).toBe('http://api.test/pets/1')
})

test("its errors are the first operation's", async () => {
  const op = stubbed().client.path('/x').method('get').grouped().create()
  const { client } = stubbed({ fetch: () => new Response('', { status: 404 }) })
  const moved = op.via(client).via(client)
  expect(moved.Error).toBe(op.Error)
  await expect(moved({})).rejects.toBeInstanceOf(op.Error)
  expect(await moved.safe({})).toMatchObject({ status: 404, error: expect.any(op.Error) })
})

test('a client with no hints borrows them and the codec', async () => {
  const hints = readHints({ format: 1, shared: { query: { array: { explode: false } } } })
  const first = stubbed({ hints, json: { parse: () => 'revived' } })
  const op = first.client.path('/x').method('get').create()
  const plain = op.via(stubbed().client)
  expect(await plain({ a: [1, 2] })).toMatchObject({
    url: 'http://api.test/x?a=1,2',
    data: 'revived',
  })
  const hinted = op.via(stubbed({ hints: readHints({ format: 1 }) }).client)
  expect(await hinted({ a: [1, 2] })).toMatchObject({ url: 'http://api.test/x?a=1&a=2', data: {} })
})

test('what is no client never falls back on the first one', async () => {
  const { client, fetch } = stubbed()
  const op = client.path('/x').method('get').create()
  expect(() => op.via(undefined)).toThrow(TypeError)
  await expect(op.via({})({})).rejects.toThrow(TypeError)
  expect(fetch).not.toHaveBeenCalled()
})

test("an operation's own meta lies under the call's, on any client", async () => {
  const seen = []
  const { client } = stubbed({ use: [{ onRequest: ({ meta }) => void seen.push(meta) }] })
  const op = stubbed().client.path('/x').method('get').grouped().create({ a: 1, b: 1 })
  await op.via(client)({}, { meta: { b: 2 } })
  expect(seen).toEqual([{ a: 1, b: 2 }])
})
