import theirClient from 'openapi-fetch'
import { RequestError } from 'specfetch'
import ourClient from 'specfetch/openapi-fetch'
import { expect, test } from 'vitest'
import { formOf, startServer } from '../support/server'

const DATE = new Date('2024-03-05T10:20:30Z')
const ESCAPED = '2024-03-05T10%3A20%3A30.000Z'
const FORM = 'application/x-www-form-urlencoded'
const labelled = (type, body) => ({ headers: { 'Content-Type': type }, body })

async function received(createClient, path, init) {
  const server = await startServer()
  await createClient({ baseUrl: server.origin }).POST(path, init)
  const { target, text, headers } = server.last
  return { target, text, type: headers['content-type'], a: headers['x-a'] }
}

test.each([undefined, null, '', '.', '..', []])('the path value %j is refused', async (id) => {
  const server = await startServer()
  const client = ourClient({ baseUrl: server.origin })
  const error = await client.DELETE('/a/{id}/b', { params: { path: { id } } }).catch((e) => e)
  expect(error).toBeInstanceOf(RequestError)
  expect(error.message).toMatch(/^DELETE \/a\/{id}\/b cannot send path\.id: /)
  await expect(client.DELETE('/a/{id}')).rejects.toThrow(RequestError)
  expect(server.requests).toEqual([])
})

test('an empty value or a dot that stays within its segment is sent', async () => {
  const init = { params: { path: { name: '..', suffix: '' } } }
  expect((await received(ourClient, '/a/{name}x{suffix}', init)).target).toBe('/a/..x')
})

test.each([
  [
    'a Date',
    '/{d}',
    () => ({ params: { path: { d: DATE }, query: { e: DATE, f: [DATE] } } }),
    { target: `/${ESCAPED}?e=${ESCAPED}&f=${ESCAPED}` },
  ],
  [
    'a path with a query',
    '/a?b=1',
    () => ({ params: { query: { c: 2 } } }),
    { target: '/a?b=1&c=2' },
  ],
  ['a path with a fragment', '/a#b', () => ({ params: { query: { c: 2 } } }), { target: '/a?c=2' }],
  [
    'headers as pairs',
    '/',
    () => ({
      headers: [
        ['x-a', '1'],
        ['x-a', '2'],
      ],
    }),
    { a: '1, 2' },
  ],
  [
    'a Blob',
    '/',
    () => ({ body: new Blob(['x'], { type: 'image/png' }) }),
    { text: 'x', type: 'image/png' },
  ],
  ['a buffer', '/', () => ({ body: new Uint8Array([120]) }), { text: 'x', type: undefined }],
  ['a stream', '/', () => ({ body: new Blob(['x']).stream() }), { text: 'x' }],
  [
    'URLSearchParams',
    '/',
    () => ({ body: new URLSearchParams('a=1') }),
    { text: 'a=1', type: `${FORM};charset=UTF-8` },
  ],
  ['text', '/', () => labelled('text/csv', 'a,b'), { text: 'a,b', type: 'text/csv' }],
  [
    'a form with a charset',
    '/',
    () => labelled(`${FORM}; charset=utf-8`, { a: 1 }),
    { text: 'a=1' },
  ],
  [
    'undefined in a form',
    '/',
    () => labelled(FORM, { a: undefined, d: DATE }),
    { text: `d=${ESCAPED}` },
  ],
  ['a bigint', '/', () => ({ body: { a: 2n ** 60n } }), { text: '{"a":1152921504606846976}' }],
])('%s arrives, which it does not from openapi-fetch', async (_, path, init, expected) => {
  expect(await received(ourClient, path, init())).toMatchObject(expected)
  expect(await received(theirClient, path, init()).catch(() => ({}))).not.toMatchObject(expected)
})

test('a FormData keeps its boundary beside a Content-Type', async () => {
  const server = await startServer()
  const body = new FormData()
  body.set('a', '1')
  const headers = { 'Content-Type': 'application/json' }
  await ourClient({ baseUrl: server.origin, headers }).POST('/', { body })
  expect([...(await formOf(server.last))]).toEqual([['a', '1']])
})
