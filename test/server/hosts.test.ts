import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { setupServer } from 'msw/node'
import { Fetcher } from 'specfetch'
import { defineContract } from 'specfetch/contract'
import { toMswHandlers } from 'specfetch/msw'
import { implement, mountExpress, mountHono } from 'specfetch/server'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'

const echo = (route) => (input) => {
  const { path, query, body } = input
  return { status: 200, body: { route, path, query, body } }
}
const TEMPLATES = [
  ['/users/{user-id}', { 'user-id': 'a/b %41 é?#' }],
  ['/users/me', {}],
  ['/users/{user-id}:undo', { 'user-id': 'a:undo' }],
  ['/files/{name}.{ext}', { name: 'a.b', ext: 'json' }],
  ['/files/{name}.schema.json', { name: 'a' }],
  ['/odata/Items({item.id})/$value', { 'item.id': '7' }],
  ['/jobs:run', {}],
  ['/jobs:stop', {}],
  ['/café/*', {}],
  ['/', {}],
]
const contract = defineContract({
  'GET /search': {
    query: z.strictObject({
      filter: z.object({ tags: z.array(z.string()), any: z.array(z.object({ by: z.string() })) }),
      'page[size]': z.coerce.number().optional(),
      page: z.unknown().optional(),
    }),
  },
  'POST /items/{id}': {
    path: z.object({ id: z.coerce.number() }),
    query: z.object({ tag: z.array(z.string()), limit: z.coerce.number().max(9).default(5) }),
    header: z.object({ 'X-Key': z.string() }),
    body: z.object({ names: z.array(z.string()) }),
  },
})
const routes = [
  ...implement()({
    ...Object.fromEntries(TEMPLATES.map(([template]) => [`GET ${template}`, echo(template)])),
    'POST /echo': echo('echo'),
    'POST /upload': async ({ body }) => ({ status: 200, body: await body.file.text() }),
    'HEAD /users/me': () => ({ status: 204 }),
    'GET /login': () => ({ status: 204, headers: { 'set-cookie': ['a=1', 'b=2'] } }),
    'GET /large': () => ({
      status: 200,
      body: 'x'.repeat(1e6),
      headers: { 'content-type': 'text/plain' },
    }),
    'GET /endless': () => ({ status: 200, body: new ReadableStream() }),
    'GET /broken': () => Promise.reject(new Error('broken')),
  }),
  ...implement(contract, { 'POST /items/{id}': echo('items'), 'GET /search': echo('search') }),
]

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return [
    `http://127.0.0.1:${server.address().port}/v1`,
    () => server.close().closeAllConnections(),
  ]
}
function onExpress(...parsers) {
  const router = express.Router()
  mountExpress(router, routes)
  return listen(express().use('/v1', ...parsers, router))
}
function onHono(middleware = (_, next) => next()) {
  const app = new Hono().basePath('/v1').use(middleware)
  app.onError((_, context) => context.text('', 500))
  mountHono(app, routes)
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
}
const HOSTS = {
  Hono: () => onHono(),
  'Hono, body already read': () => onHono((context, next) => context.req.arrayBuffer().then(next)),
  Express: () => onExpress(),
  'Express, raw parser': () => onExpress(express.raw({ type: '*/*', limit: '1mb' })),
  'Express, text parser': () => onExpress(express.text()),
  'Express, JSON and form parsers': () => onExpress(express.json(), express.urlencoded()),
  msw() {
    const server = setupServer(...toMswHandlers('http://127.0.0.1/v1/', routes))
    server.listen({ onUnhandledRequest: 'error' })
    return ['http://127.0.0.1/v1', () => server.close()]
  },
}

describe.each(Object.keys(HOSTS))('%s', (host) => {
  let baseUrl: string
  let close: () => void
  beforeAll(async () => {
    ;[baseUrl, close] = await HOSTS[host]()
  })
  afterAll(() => close())
  const send = (method, path, args, mediaType) =>
    Fetcher.for({ baseUrl }).path(path).method(method, mediaType).send(args)
  const item = { path: { id: 7 }, query: { tag: ['a'] }, header: { 'X-Key': 'k' } }

  test.each(TEMPLATES.slice(0, -1))('%s is routed, and its values decoded', async (route, path) => {
    expect((await send('get', route, { path })).data).toEqual({ route, path, query: {} })
  })

  test('the root is routed', async () => {
    expect(await (await fetch(baseUrl)).json()).toMatchObject({ route: '/' })
  })

  test('without schemas, parameters are strings', async () => {
    const { data } = await send('post', '/echo', { query: { a: 1, b: [2, 3] }, body: { c: 4 } })
    expect(data).toMatchObject({ query: { a: '1', b: ['2', '3'] }, body: { c: 4 } })
  })

  test.each(['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'schemas convert, and one value suits an array, in %s',
    async (mediaType) => {
      const body = { names: ['n'] }
      expect((await send('post', '/items/{id}', { ...item, body }, mediaType)).data).toEqual({
        route: 'items',
        path: { id: 7 },
        query: { tag: ['a'], limit: 5 },
        body,
      })
    },
  )

  test('an object in the query reaches its schema', async () => {
    const query = { filter: { tags: ['a'], any: [{ by: 'b' }] }, 'page[size]': 2 }
    expect((await send('get', '/search', { query })).data).toMatchObject({ query })
  })

  test('a failed schema is a problem that names each field', async () => {
    const args = { path: { id: 'x' }, query: { tag: ['a'], limit: 10 }, body: { names: [1] } }
    const { status, headers, data } = await send('post', '/items/{id}', args)
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json'])
    const fields = data.issues.map(({ field }) => field)
    expect(fields).toEqual(['path.id', 'query.limit', 'header.X-Key', 'body.names.0'])
  })

  test('broken JSON is a 400', async () => {
    const headers = { 'content-type': 'application/json' }
    const response = await fetch(`${baseUrl}/echo`, { method: 'POST', headers, body: '{' })
    expect(response.status).toBe(400)
    // `express.json` answers before any route does.
    expect(response.headers.get('content-type')).toMatch(/JSON/.test(host) ? 'html' : 'problem')
  })

  test('a file arrives', async () => {
    const body = { file: new File(['pixels'], 'a.png') }
    expect((await send('post', '/upload', { body }, 'multipart/form-data')).data).toBe('pixels')
  })

  test('HEAD has its own handler', async () => {
    expect((await send('head', '/users/me')).status).toBe(204)
  })

  test('HEAD on a GET route gives its headers and no body', async () => {
    const response = await fetch(`${baseUrl}/large`, { method: 'HEAD' })
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/plain'])
    expect(await response.text()).toBe('')
  })

  test('HEAD does not wait for a stream', async () => {
    expect((await fetch(`${baseUrl}/endless`, { method: 'HEAD' })).status).toBe(200)
  })

  test.each([
    ['ISO-8859-1', 'latin1'],
    ['"utf-16le"', 'utf16le'],
  ])('text in %s is decoded once', async (charset, encoding) => {
    const headers = { 'content-type': `text/plain; charset=${charset}` }
    const body = Buffer.from('café', encoding)
    const response = await fetch(`${baseUrl}/echo`, { method: 'POST', headers, body })
    expect((await response.json()).body).toBe('café')
  })

  test('JSON with no media type reaches its schema', async () => {
    const init = { method: 'POST', headers: { 'x-key': 'k' }, body: Buffer.from('{"names":["n"]}') }
    const response = await fetch(`${baseUrl}/items/7?tag=a`, init)
    expect((await response.json()).body).toEqual({ names: ['n'] })
  })

  test('each cookie is kept', async () => {
    expect((await send('get', '/login')).headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  })

  test('text goes as it is', async () => {
    expect(await (await fetch(`${baseUrl}/large`)).text()).toHaveLength(1e6)
  })

  test.skipIf(host === 'msw')('the host answers for errors and unknown routes', async () => {
    expect((await send('get', '/broken')).status).toBe(500)
    expect((await send('get', '/jobs:other')).status).toBe(404)
  })
})

test('a route that cannot be served is named', () => {
  expect(() => implement(contract, { 'GET /nope': echo('') })).toThrow("no route 'GET /nope'")
  expect(() => implement()({ 'GET /a?b=c': echo('') })).toThrow("Cannot serve 'GET /a?b=c'")
})
