import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { setupServer } from 'msw/node'
import { validate } from 'specfetch/contract'
import { toMswHandlers } from 'specfetch/msw'
import { mountExpress, mountHono, type Route } from 'specfetch/server'
import { events } from 'specfetch/stream'
import { formats } from 'specfetch/validator'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serve } from '../generate/support'
import {
  content,
  DAY,
  FORMATS,
  INTEGER,
  inPath,
  mocksFor,
  object,
  ref,
  saying,
  TEXT,
} from './support'

const HOSTS: Record<string, (routes: Route[]) => Promise<string>> = {
  async msw(routes) {
    // A request that msw misses ends here.
    const base = `${await serve((_, res) => res.writeHead(418).end())}/v1`
    const server = setupServer(...toMswHandlers(base, routes))
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    return base
  },
  async Hono(routes) {
    const app = new Hono().basePath('/v1')
    mountHono(app, routes)
    return `${await serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }))}/v1`
  },
  async Express(routes) {
    const router = express.Router()
    mountExpress(router, routes)
    return `${await serve(express().use(express.json()).use('/v1', router))}/v1`
  },
}

const Pet = object(
  {
    id: INTEGER,
    mail: { ...TEXT, format: 'email' },
    code: { ...TEXT, pattern: '^[A-Z]{3}$' },
    born: DAY,
  },
  ['id', 'mail', 'code', 'born'],
)
const parameters = [inPath('id', INTEGER)]
const responses = { 200: content(ref('Pet')), '4XX': content(object({ why: TEXT }, ['why'])) }
const PETS = {
  '/pets/{id}': {
    get: { operationId: 'getPet', parameters, responses },
    put: { operationId: 'putPet', parameters, requestBody: content(ref('Pet')), responses },
    delete: { operationId: 'dropPet', parameters, responses },
  },
  '/feed': {
    get: {
      operationId: 'feed',
      responses: {
        200: { description: '', content: { 'text/event-stream': { itemSchema: ref('Pet') } } },
      },
    },
  },
  '/file': {
    get: {
      operationId: 'file',
      responses: { 200: content({ ...TEXT, format: 'binary' }, 'application/pdf') },
    },
  },
  '/moved': {
    get: {
      operationId: 'moved',
      responses: { 302: { description: '', headers: { Location: { schema: TEXT } } } },
    },
  },
}

const [a, b] = [inPath('a'), inPath('b')]
const ODD_PATHS = {
  '/': { get: saying('root') },
  '/jobs/{a}': { get: saying('job', [a]) },
  '/jobs/{a}:cancel': { get: saying('cancel', [a]) },
  '/jobs/{a}.{b}': { get: saying('typed', [a, b]) },
  '/jobs/all/': { get: saying('slash') },
  '/ü (x)/*': { get: saying('odd') },
  '/do?action=stop': { get: saying('stop') },
  '/do?action=go': { get: saying('go') },
  '/do#plain': { get: saying('plain') },
  '/raw/{a}': { get: saying('raw', [inPath('a', TEXT, { 'x-multi-segment': true })]) },
  '/raw/{a}/meta': { get: saying('meta', [a]) },
  '/tree/{+a}:list': { get: saying('tree', [a]) },
}
const ANSWERS = {
  '/': 'root',
  '/jobs/1': 'job',
  '/jobs/1:cancel': 'cancel',
  '/jobs/1.csv': 'typed',
  '/jobs/all/': 'slash',
  '/ü (x)/*': 'odd',
  '/do?action=go': 'go',
  '/do?action=stop': 'stop',
  '/raw/a/b/c': 'raw',
  '/raw/a/meta': 'meta',
  '/tree/a/b:list': 'tree',
}

describe.each(Object.entries(HOSTS))('%s', (_, host) => {
  test('a client that validates runs on its own mocks', async () => {
    const { api, mockRoutes, mockPet } = await mocksFor(
      PETS,
      { Pet },
      { validators: true, formats: FORMATS },
    )
    const handlers = {
      'DELETE /pets/{id}': 409,
      'PUT /pets/{id}': ({ body }) => ({ status: 200, body }),
    }
    api.fetcher.configure({ baseUrl: await host(mockRoutes({ seed: 3, handlers })) })
    api.fetcher.use(validate({ formats }))

    const path = { id: 7 }
    expect((await api.getPet({ path })).data).toMatchObject({ id: 7, born: expect.any(Date) })
    expect((await api.putPet({ path, body: mockPet() })).data).toEqual(mockPet())
    expect(await api.dropPet.safe({ path })).toMatchObject({
      status: 409,
      data: { why: expect.any(String) },
    })
    expect((await api.file({})).data).toMatchObject({ type: 'application/pdf' })
    expect((await api.moved({})).status).toBe(200)
    const codes: string[] = []
    for await (const { data } of events(api.feed, {})) codes.push(data.code)
    expect(codes.join()).toMatch(/^[A-Z]{3},[A-Z]{3},[A-Z]{3}$/)
  })

  test('any path is served', async () => {
    const { mockRoutes } = await mocksFor(ODD_PATHS)
    const handlers = {
      'GET /tree/{+a}:list': ({ path }) => ({ status: 200, body: path.a === 'a/b' && 'tree' }),
    }
    const base = await host(mockRoutes({ handlers }))
    for (const [path, text] of Object.entries(ANSWERS)) {
      const reply = await fetch(base + (path === '/' ? '' : path))
      expect([path, await reply.text()]).toEqual([path, `"${text}"`])
    }
  })
})
