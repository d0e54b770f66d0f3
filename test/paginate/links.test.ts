import { inspect } from 'node:util'
import { Fetcher, RequestError } from 'specfetch'
import { apiKey } from 'specfetch/middleware'
import { items, pages } from 'specfetch/paginate'
import { expect, onTestFinished, test, vi } from 'vitest'
import { json, raw, redirect, startServer } from '../support/server'
import { collect, listing } from './support'

/** Answers with this `Link` header, in which HOST stands for the server's own. */
const linked = (link) => (response, request) =>
  raw(200, '[1]', 'application/json', {
    link: [link].flat().map((each) => each.replace('HOST', request.headers.host)),
  })(response, request)
const to = (target) => linked(`<${target}>; rel="next"`)
const last = json([2])
const byHeader = { link: 'header', items: ({ data }) => data }

test.each([
  ['<http://HOST/b?p=2>; rel="next"', '/b?p=2'],
  ['<//HOST/b>;rel=next', '/b'],
  ['<?p=2#top>; rel=next', '/pets?p=2'],
  ['<x/../b>; rel=next', '/b'],
  ['</a>; rel="prev", </b>; rel=next , </c>; rel="next"', '/b'],
  [['</a>; rel=prev', '</b>; rel=next'], '/b'],
  ['</b;v=1,2?ids=1,2;rel=prev>; rel=next', '/b;v=1,2?ids=1,2;rel=prev'],
  ['</b?s=a%20b+c%2f&&flag>; rel=next', '/b?s=a%20b+c%2f&&flag'],
  [String.raw`</a>; title="\", </x>; rel=next"; rel=prev, </b>; title="\\"; rel=next`, '/b'],
  ['</b>; rel="last  next"', '/b'],
  [', </b> ; flag; REL = "NeXt";', '/b'],
  ['</b>; rel=next; anchor="/pets"', '/b'],
  ['</a>; rel=next; anchor="#part"', undefined],
  ['</a>; rel=prev; rel=next', undefined],
  ['</next>; rel="next-archive"; title=next', undefined],
])('Link: %s leads to %s', async (header, target) => {
  const { list, targets } = await listing(linked(header), last)
  await collect(pages(list, {}, byHeader))
  expect(targets()[1]).toBe(target)
})

test('a relative link starts from the page that held it, after redirects', async () => {
  const { list, targets } = await listing(redirect(302, '/v2/pets'), to('more/2'), to('3'), last)
  expect(await collect(items(list, {}, byHeader))).toEqual([1, 1, 2])
  expect(targets()).toEqual(['/pets', '/v2/pets', '/v2/more/2', '/v2/more/3'])
})

test.each([
  [['/b', '/b']],
  [['/b', '/c', 'http://HOST/b#again']],
  [['/b', '/pets?b=2&a=1']],
  [['']],
])('a repeated link ends the walk: %j', async (links) => {
  const { list } = await listing(...links.map(to), last)
  expect(await collect(pages(list, { a: 1, b: 2 }, byHeader))).toHaveLength(links.length)
})

test('a link may come from the body, and a POST is repeated', async () => {
  const { client, server } = await listing(json({ next: '?p=2' }), json({ next: null }))
  const search = client.path('/search').method('post').create()
  await collect(pages(search, { text: 't' }, { link: ({ data }) => data.next }))
  expect(server.requests).toHaveLength(2)
  expect(server.last).toMatchObject({ method: 'POST', target: '/search?p=2', text: '{"text":"t"}' })
})

test.each([
  ['<OTHER/b?key=secret>; rel=next', 'another origin, OTHER'],
  ['<https://HOST/b?key=secret>; rel=next', 'another origin, https://'],
  ['<blob:http://HOST/b?key=secret>; rel=next', 'another origin, blob:'],
  ['<http://[/b?key=secret>; rel=next', 'not a URL'],
  ['/b?key=secret; rel=next', 'malformed'],
  ['</b?key=secret>; rel="next', 'malformed'],
])('%s is refused, after its page is given', async (header, reason) => {
  const other = await startServer(last)
  const { list, server } = await listing(linked(header.replace('OTHER', other.origin)), last)
  const iterator = items(list, {}, byHeader)
  expect((await iterator.next()).value).toBe(1)
  const error = await iterator.next().catch((thrown) => thrown)
  expect(error).toBeInstanceOf(RequestError)
  expect(error.message).toMatch(/^GET \/pets cannot follow/)
  expect(error.message).toContain(reason.replace('OTHER', other.origin))
  expect(inspect(error)).not.toContain('secret')
  expect([server.requests.length, other.requests.length]).toEqual([1, 0])
})

test('a redirect does not make another origin trusted', async () => {
  const other = await startServer(to('/b'), last)
  const { list } = await listing(redirect(302, `${other.origin}/pets`))
  await expect(collect(pages(list, {}, byHeader))).rejects.toThrow('another origin')
  expect(other.requests).toHaveLength(1)
})

test("a call's baseUrl decides the origin", async () => {
  const other = await startServer(to('http://HOST/b'), last)
  const { list } = await listing()
  expect(await collect(items(list, {}, byHeader, { baseUrl: other.origin }))).toEqual([1, 2])
})

test('middleware at every level sees the link, and headers are sent', async () => {
  const { client, server } = await listing(to('/b?p=2'), last)
  const seen = []
  const wrapper = (url, init, next) => {
    seen.push(url)
    return next(url, init)
  }
  const hooks = { onRequest: ({ request }) => void seen.push(request.url) }
  client.configure({ use: [wrapper], init: { headers: { authorization: 'a' } } })
  const list = client.path('/pets').method('get').use(hooks).grouped().create()
  await collect(pages(list, { header: { 'x-b': 'b' } }, byHeader, { use: [wrapper] }))
  expect(seen.slice(3)).toEqual(Array(3).fill(`${server.origin}/b?p=2`))
  expect(server.last.headers).toMatchObject({ authorization: 'a', 'x-b': 'b' })
})

test('middleware may send every page to another host', async () => {
  const mirror = await startServer(to('?p=2'), last)
  const { client, list, server } = await listing()
  client.use((url, init, next) => next(url.replace(server.origin, mirror.origin), init))
  expect(await collect(items(list, {}, byHeader))).toEqual([1, 2])
})

test.each([
  [{}, '/b', '/b?api%20key=k&ids=1&ids=2'],
  [{ since: 1 }, '/b?p=2', '/b?p=2&api%20key=k&ids=1&ids=2'],
  [{}, '/b?api+key=k&ids=3', '/b?api+key=k&ids=3'],
  [{ 'api key': 'own', ids: null }, '/b', '/b?api%20key=own'],
])('bound query values survive once: %j, %s', async (query, link, target) => {
  const { client, targets } = await listing(to(link), last, to(link), last)
  const bound = client.with({ query: { 'api key': 'k', ids: [1, 2] } })
  const endpoint = bound.path('/shops/{query}').method('get')
  await collect(pages(endpoint.create(), { query: 's', ...query }, byHeader))
  await collect(pages(endpoint.grouped().create(), { path: { query: 's' }, query }, byHeader))
  expect([targets()[1], targets()[3]]).toEqual([target, target])
})

test('a key that middleware adds is sent once', async () => {
  const { client, list, targets } = await listing(to('?key=k&p=2'), to('?p=3'), last)
  client.use(apiKey({ in: 'query', name: 'key', key: 'k' }))
  await collect(pages(list, {}, byHeader))
  expect(targets()).toEqual(['/pets?key=k', '/pets?p=2&key=k', '/pets?p=3&key=k'])
})

/** Walks with a relative baseUrl and a transport that resolves it, and gives what that was asked. */
async function walkRelative(server, reply = (response) => response) {
  const asked = []
  const transport = async (url, init) => {
    asked.push(url)
    return reply(await fetch(new URL(url, server.origin), init))
  }
  const list = Fetcher.for({ baseUrl: '/api', fetch: transport })
    .path('/pets')
    .method('get')
    .create()
  await collect(pages(list, {}, byHeader))
  return asked
}

test.each([false, true])(
  'a relative baseUrl stays relative (in a browser: %s)',
  async (isBrowser) => {
    const other = await startServer(last)
    const slashes = `/.${other.origin.slice('http:'.length)}/c`
    const server = await startServer(
      to('?p=2'),
      to('http://HOST/api/b'),
      to(slashes),
      last,
      to(other.origin),
    )
    if (isBrowser) vi.stubGlobal('location', new URL(`${server.origin}/app/`))
    onTestFinished(() => void vi.unstubAllGlobals())
    expect(await walkRelative(server)).toEqual(['/api/pets', '/api/pets?p=2', '/api/b', slashes])
    await expect(walkRelative(server)).rejects.toThrow('another origin')
    expect(other.requests).toEqual([])
  },
)

test('a relative baseUrl works with replies that have no URL', async () => {
  const server = await startServer(to('pets?p=2'), last)
  const asked = await walkRelative(server, (response) => new Response(response.body, response))
  expect(asked).toEqual(['/api/pets', '/api/pets?p=2'])
})

test("a call's own base URL gives every page its query, and none the client's", async () => {
  const { client, server, list, targets } = await listing(to('/b?p=2'), last)
  client.configure({ baseUrl: `${server.origin}?code=client` })
  await collect(items(list, {}, byHeader, { baseUrl: `${server.origin}?sig=call` }))
  expect(targets()).toEqual(['/pets?sig=call', '/b?p=2&sig=call'])
})
