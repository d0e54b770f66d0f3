import { arrayRequestBody } from 'specfetch'
import { items, pages } from 'specfetch/paginate'
import { expect, test } from 'vitest'
import { json } from '../support/server'
import { collect, listing } from './support'

const page = (pets, next?) => json({ pets, next })
const pets = ({ data }) => data.pets
const next = ({ data }) => data.next
const byCursor = { cursor: 'after', next, items: pets }

test.each([null, undefined, ''])(
  'a cursor passes 0 and empty pages, and ends at %o',
  async (end) => {
    const { list, targets } = await listing(
      page([1, 2], 0),
      page([], 'a&b'),
      page(null, 'c'),
      page([3], end),
    )
    expect(await collect(items(list, Object.freeze({ n: 2 }), byCursor))).toEqual([1, 2, 3])
    expect(targets()).toEqual([
      '/pets?n=2',
      '/pets?n=2&after=0',
      '/pets?n=2&after=a%26b',
      '/pets?n=2&after=c',
    ])
  },
)

test.each([
  ['the last', ['a', 'a']],
  ['an earlier one', ['a', 'b', 'c', 'a']],
  ['the first', ['a', 'start']],
  ['a number as text', [1, '1']],
  ['an object', [{ id: 1 }, { id: 2 }, { id: 1 }]],
])('a repeated cursor ends the walk: %s', async (_, cursors) => {
  const { list } = await listing(...cursors.map((cursor) => page([], cursor)), page([]))
  expect(await collect(pages(list, { after: 'start' }, byCursor))).toHaveLength(cursors.length)
})

test('a cursor goes into a group, at any depth, and the arguments stay as they were', async () => {
  const { client, server } = await listing(page([1], 'a'), page([2]), page([1], 'b'), page([2]))
  const search = client.path('/search').method('post').grouped().create()
  const args = { body: { text: 't', paging: { size: 1 } } }
  await collect(pages(search, args, { cursor: ['body', 'paging', 'after'], next }))
  expect(server.last.text).toBe('{"text":"t","paging":{"size":1,"after":"a"}}')
  await collect(pages(search, args, { cursor: ['header', 'x-after'], next }))
  expect(server.last.headers['x-after']).toBe('b')
  expect(args).toEqual({ body: { text: 't', paging: { size: 1 } } })
})

test('an array body stays an array', async () => {
  const { client, server } = await listing(page([1], 'a'), page([2]))
  const search = client.path('/search').method('post').create({ after: 1, n: 1 })
  await collect(pages(search, arrayRequestBody([7], { n: 1 }), byCursor))
  expect(server.last).toMatchObject({ target: '/search?after=a&n=1', text: '[7]' })
})

test.each([
  [undefined, [1, 2, 3]],
  [{ page: 0 }, [0, 1, 2]],
  [{ page: '5' }, [5, 6, 7]],
])('page numbers count from %o to an empty page', async (args, numbers) => {
  const { list, targets } = await listing(page([1, 2]), page([3]), page([]))
  expect(await collect(items(list, args, { page: 'page', items: pets }))).toEqual([1, 2, 3])
  expect(targets()).toEqual(numbers.map((number) => `/pets?page=${number}`))
})

test('an offset advances by what arrived, whatever the loop does to a page', async () => {
  const { list, targets } = await listing(page([1, 2, 3]), page([4]), page([]))
  for await (const { data } of pages(list, { n: 9 }, { offset: 'at', items: pets })) data.pets.pop()
  expect(targets()).toEqual(['/pets?n=9&at=0', '/pets?n=9&at=3', '/pets?n=9&at=4'])
})

test('hasMore ends a walk, and carries only page numbers past an empty page', async () => {
  const replies = [page([1]), page([], true), page([2], false), page([3]), page([])]
  const walk = async (way) =>
    collect(items((await listing(...replies)).list, {}, { ...way, items: pets, hasMore: next }))
  expect(await walk({ page: 'page' })).toEqual([1, 2])
  expect(await walk({ offset: 'at' })).toEqual([1])
})

test('nothing is sent before it is needed, or after break', async () => {
  const { client, list } = await listing(page([1, 2], 'a'), page([3], 'b'))
  let calls = 0
  client.use({ onRequest: () => void calls++ })
  const iterator = items(list, {}, byCursor)
  await new Promise(setImmediate)
  const counts = [calls]
  for await (const pet of iterator) {
    await new Promise(setImmediate)
    counts.push(calls)
    if (pet === 3) break
  }
  expect(await iterator.next()).toEqual({ done: true, value: undefined })
  expect([...counts, calls]).toEqual([0, 1, 1, 2, 2])
})

test('options go on every call, and a bad status throws op.Error', async () => {
  const { list, server } = await listing(page([1], 'a'), json({}, 500))
  const iterator = items(list, {}, byCursor, { headers: { 'x-a': 'b' } })
  expect((await iterator.next()).value).toBe(1)
  await expect(iterator.next()).rejects.toBeInstanceOf(list.Error)
  expect(server.requests.map(({ headers }) => headers['x-a'])).toEqual(['b', 'b'])
})

test.each([items, pages])(
  'an abort ends %o, even where the transport ignores it',
  async (iterate) => {
    const { list } = await listing()
    const controller = new AbortController()
    const fetch = () => Response.json({ pets: [1, 2], next: 'a' })
    const iterator = iterate(list, {}, byCursor, { signal: controller.signal, fetch })
    await iterator.next()
    controller.abort('enough')
    await expect(iterator.next()).rejects.toBe('enough')
  },
)

test('an abort ends a request that stalls', async () => {
  const controller = new AbortController()
  const { list } = await listing(page([1], 'a'), () => controller.abort())
  const all = collect(items(list, {}, byCursor, { signal: controller.signal }))
  await expect(all).rejects.toMatchObject({ name: 'AbortError' })
})

test.each([
  [{}, { items: pets }, 'exactly one of'],
  [{}, { ...byCursor, page: 'page' }, 'exactly one of'],
  [{}, { cursor: 'after', items: pets }, 'needs "next"'],
  [{}, { cursor: 'after', next }, 'needs "items"'],
  [{}, { link: true, items: pets }, '"header" or a function'],
  [{}, { ...byCursor, items: next }, 'give an array'],
  [{ page: 'x' }, { page: 'page', items: pets }, 'count from "page"'],
  [{ form: new FormData() }, { page: ['form', 'page'], items: pets }, 'cannot set "page"'],
])('bad paging %# is named', async (args, paging, message) => {
  const { list } = await listing(page([1], 'a'))
  await expect(collect(items(list, args, paging))).rejects.toThrow(message)
})

test.each([[{ cursor: 'after', next: () => 's' }], [{ link: () => '/pets?after=s' }]])(
  'hasMore carries a walk past one scroll id %#',
  async (way) => {
    const { list, targets } = await listing(page([1], true), page([2], true), page([3], false))
    expect(await collect(items(list, {}, { ...way, items: pets, hasMore: next }))).toEqual([
      1, 2, 3,
    ])
    expect(targets()).toEqual(['/pets', '/pets?after=s', '/pets?after=s'])
  },
)
