import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { setupServer } from 'msw/node'
import { toMswHandlers } from 'specfetch/msw'
import { implement, mountExpress, mountHono } from 'specfetch/server'
import { describe, expect, onTestFinished, test } from 'vitest'

const routes = implement()({
  'GET /orgs/{org}/files/{id}': ({ path, request }) => ({
    status: 200,
    body: { ...path, pathname: new URL(request.url).pathname },
  }),
})

// `fetch` would tidy the path before sending it.
async function get(listener, path, headers = {}) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const sent = request({ host: '127.0.0.1', port: server.address().port, path, headers }).end()
  const [reply] = await once(sent, 'response')
  const body = await text(reply)
  return reply.statusCode === 200 ? JSON.parse(body) : reply.statusCode
}

function onExpress(prefix, first = (_req, _res, next) => next()) {
  const router = express.Router()
  router.use('/orgs/:org', (req, res, next) =>
    req.params.org === 'mine' ? next() : res.sendStatus(403),
  )
  mountExpress(router, routes)
  return express()
    .use(first)
    .use(prefix || '/', router)
}
function onHono(prefix, options) {
  const app = new Hono(options).basePath(prefix)
  app.use('/orgs/:org/*', async (context, next) =>
    context.req.param('org') === 'mine' ? next() : context.text('', 403),
  )
  mountHono(app, routes)
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

describe.each([
  ['Express', '', onExpress],
  ['Express', '/v1', onExpress],
  ['Hono', '', onHono],
  ['Hono', '/v1', onHono],
])('a guard on %s under "%s"', (_, prefix, host) => {
  describe.each(['', 'http://127.0.0.1'])('with the origin "%s" in the target', (origin) => {
    test.each([
      '/orgs/mine/files/x\\orgs\\theirs\\files\\5',
      '/orgs/mine/files/..\\..\\theirs\\files\\5',
      '/orgs/mine/files/%2e%2E\\.%2e\\theirs\\files\\5',
      '/orgs/mine/files/x\\orgs\\theirs\\files\\5#',
      '/orgs/mine/../theirs/files/5',
      '/orgs/mine/files/..',
      '/ORGS/theirs/files/5',
      '/%6Frgs/theirs/files/5',
      '//orgs/theirs/files/5',
    ])('refuses %s', async (path) => {
      expect([400, 403, 404]).toContain(await get(host(prefix), origin + prefix + path))
    })

    test.each([
      ['..%2F..%2Ftheirs%2Ffiles%2F5', '../../theirs/files/5'],
      ['a%5Cb%2541', 'a\\b%41'],
      ['5?next=\\a/../b', '5'],
      ['...', '...'],
    ])('lets %s through as one value', async (sent, id) => {
      const target = `${origin}${prefix}/orgs/mine/files/${sent}`
      expect(await get(host(prefix), target)).toMatchObject({ org: 'mine', id })
    })
  })

  test.each([
    ['#/orgs/theirs/files/6', {}],
    ['', { host: `localhost${prefix}/orgs/theirs/files/6?` }],
    ['', { host: `localhost\\orgs\\theirs\\files\\6#` }],
  ])('takes no value from the fragment "%s" or from %o', async (fragment, headers) => {
    const result = await get(host(prefix), `${prefix}/orgs/mine/files/5${fragment}`, headers)
    if (result !== 400) expect(result).toMatchObject({ org: 'mine', id: '5' })
  })
})

test('a prefix cannot give the handler another URL than Express routed', async () => {
  expect(await get(onExpress('/t/:tenant'), '/t/a\\..\\b/orgs/mine/files/5')).toBe(404)
})

test('a URL that Express middleware rewrote gives the rewritten values', async () => {
  const app = onExpress('/v1', (req, _res, next) => {
    req.url = req.url.replace('/theirs/', '/mine/')
    next()
  })
  expect(await get(app, '/v1/orgs/theirs/files/5')).toMatchObject({ org: 'mine', id: '5' })
})

test('a path that Hono reads another way is refused', async () => {
  const getPath = ({ url }) => new URL(url).pathname.toLowerCase()
  expect(await get(onHono('', { getPath }), '/orgs/MINE/files/5')).toBe(404)
})

test('msw and the handler read a path alike', async () => {
  const server = setupServer(...toMswHandlers('http://127.0.0.1/v1', routes))
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const response = await fetch('http://127.0.0.1/v1/orgs/x\\..\\mine/files/a%2Fb#/c')
  expect(await response.json()).toMatchObject({ org: 'mine', id: 'a/b' })
})
