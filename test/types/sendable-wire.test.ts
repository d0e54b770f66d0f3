import { QueryClient } from '@tanstack/query-core'
import { pages } from 'specfetch/paginate'
import { queryKey, queryOptions } from 'specfetch/query'
import { lines } from 'specfetch/stream'
import { requestStore } from 'specfetch/svelte'
import { expect, test } from 'vitest'
import { importClient } from '../support/generated'
import { formOf, json, type Responder, raw, startServer } from '../support/server'
import { SHELTER } from './shelter'

async function start(...responders: Responder[]) {
  const server = await startServer(...responders)
  const api = await importClient(SHELTER)
  api.fetcher.configure({ baseUrl: server.origin })
  const shopClient = (shop: number) =>
    api.createFetcher({ baseUrl: server.origin }).with({ path: { shop } })
  return { server, api, shopClient }
}

const ISO = '2020-01-02T03:04:05.000Z'

test('a Date goes as its ISO text in every location', async () => {
  const { server, api } = await start()
  const when = new Date(ISO)
  await api.listPets({
    query: { since: when, until: undefined, born: { from: when, next: undefined }, at: [when] },
    header: { 'X-Now': when },
  })
  expect([...new URL(server.last.target, server.origin).searchParams]).toEqual([
    ['since', ISO],
    ['born[from]', ISO],
    ['at', ISO],
  ])
  expect(server.last.headers['x-now']).toBe(ISO)
  await api.getLog({ path: { shop: 1, time: when } })
  expect(decodeURIComponent(server.last.target)).toBe(`/shops/1/log/${ISO}`)
})

test('bytes of every kind go as file parts, and undefined is left out', async () => {
  const { server, api } = await start()
  const { buffer } = new TextEncoder().encode('abcd')
  const more = Object.freeze([buffer, new DataView(buffer, 1, 2), Buffer.from('e')])
  await api.upload({ body: { file: new Uint8Array(buffer, 3), more, pet: undefined } })
  const parts = [...(await formOf(server.last))].map(async ([name, part]) => [
    name,
    await (part as File).text(),
  ])
  expect(await Promise.all(parts)).toEqual([
    ['file', 'd'],
    ['more', 'abcd'],
    ['more', 'bc'],
    ['more', 'e'],
  ])
})

test("an explicit undefined leaves with()'s value in place", async () => {
  const { server, api, shopClient } = await start()
  await api.shopPets.via(shopClient(1))({ path: { shop: undefined } })
  expect(server.last.target).toBe('/shops/1/pets')
})

test('calls in flight together each keep their own client', async () => {
  const { api, shopClient } = await start((response, request) =>
    json([request.target, request.headers.authorization])(response, request),
  )
  const shops = [1, 2, 3]
  const results = shops.map((shop) =>
    api.shopPets.via(shopClient(shop).with({ header: { authorization: `t${shop}` } }))(),
  )
  expect((await Promise.all(results)).map(({ data }) => data)).toEqual(
    shops.map((shop) => [`/shops/${shop}/pets`, `t${shop}`]),
  )
})

test("an operation on another client throws the first one's error", async () => {
  const { api, shopClient } = await start(json({}, 404))
  await expect(api.shopPets.via(shopClient(1))()).rejects.toBeInstanceOf(api.shopPets.Error)
})

test('adapters tell the clients of one operation apart', async () => {
  const { api, shopClient } = await start((response, request) =>
    json([request.target])(response, request),
  )
  const at = (shop: number) => api.shopPets.via(shopClient(shop))
  expect(queryKey(at(1))).toEqual(queryKey(at(1)))
  const cache = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  expect(await cache.fetchQuery(queryOptions(at(1)))).toEqual(['/shops/1/pets'])
  expect(await cache.fetchQuery(queryOptions(at(2)))).toEqual(['/shops/2/pets'])
  expect((await requestStore(at(3)).promise).data).toEqual(['/shops/3/pets'])
})

test('streams and pages go through the other client', async () => {
  const { server, api, shopClient } = await start(
    raw(200, '1\n2\n', 'application/x-ndjson'),
    json([3]),
    json([]),
  )
  const seen: unknown[] = []
  for await (const line of lines(api.feed.via(shopClient(1)))) seen.push(line)
  const paging = { page: ['query', 'page'], items: (page) => page.data }
  for await (const { data } of pages(api.shopPets.via(shopClient(2)), {}, paging))
    seen.push(...data)
  expect(seen).toEqual([1, 2, 3])
  expect(server.requests.map(({ target }) => target.replace('?page=1', ''))).toEqual([
    '/shops/1/feed',
    '/shops/2/pets',
    '/shops/2/pets?page=2',
  ])
})
