import { inspect } from 'node:util'
import { RequestError } from 'specfetch'
import { queryKey } from 'specfetch/query'
import { routes } from 'specfetch/routes'
import { expect, test, vi } from 'vitest'
import { createFetcher } from '../../fixtures/hints/format-1/index'
import { connect, stubbed } from '../support/client'
import { json } from '../support/server'

test('a route sends its values and the remaining arguments through middleware', async () => {
  const { client, server } = await connect(json({ id: 1 }))
  const onRequest = vi.fn()
  client.use({ onRequest })
  const orders = routes(client).pet({ petId: 'a/b' }).orders
  expect((await orders.post({ query: { dry: true }, body: [1] })).data).toEqual({ id: 1 })
  expect(server.last).toMatchObject({
    method: 'POST',
    target: '/pet/a%2Fb/orders?dry=true',
    text: '[1]',
  })
  expect(onRequest.mock.calls[0][0].schemaPath).toBe('/pet/{petId}/orders')
})

test('it fails as an operation does, with one error class for a route', async () => {
  const { client } = await connect(json({}, 404))
  const pet = (id: unknown) => routes(client).pet({ id }).get
  await expect(pet(1)()).rejects.toBeInstanceOf(pet(2).Error)
  expect((await pet(1).safe()).status).toBe(404)
  await expect(pet('..')()).rejects.toBeInstanceOf(RequestError)
  expect(queryKey(pet(1))).not.toEqual(queryKey(pet(2)))
})

test('hints apply', () => {
  const { label } = routes(createFetcher({ baseUrl: '' }))
  expect(label({ text: 'a' })({ list: ['b', 'c'] }).get.url()).toBe('/label/.a/.b.c')
})

test('any segment can be written', () => {
  const api = routes(stubbed({ baseUrl: '' }).client)
  const operations = [
    api.get,
    api.users['/'].get,
    api.users['/delete']({ id: 1 }).post,
    api.name.length.call['/then'].get,
    api.files['{name}.{type}']({ name: 'a', type: 'b' })({ part: 2 }).get,
  ]
  expect(operations.map((op) => op.url())).toEqual([
    '/',
    '/users/',
    '/users/delete/1',
    '/name/length/call/then',
    '/files/a.b/2',
  ])
  expect(() => api.users(7)).toThrow('The segment after "/users/" takes one named value')
})

test('awaiting or logging a node sends nothing', async () => {
  const { client, fetch } = stubbed()
  const node = routes(client).pet({ petId: 7 })
  expect(await node).toBe(node)
  expect([inspect(node), `${node}`, JSON.stringify({ node })].map((text) => typeof text)).toEqual([
    'string',
    'string',
    'string',
  ])
  expect(fetch).not.toHaveBeenCalled()
})

test('a route keeps its values on another client', () => {
  const route = routes(stubbed({ baseUrl: '/a' }).client).pet({ id: 7 }).get
  expect(route.via(stubbed({ baseUrl: '/b' }).client).url()).toBe('/b/pet/7')
})
