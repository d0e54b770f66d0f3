// @vitest-environment happy-dom
import { MutationObserver, QueryClient } from '@tanstack/query-core'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { createElement } from 'react'
import { arrayRequestBody, Fetcher, RequestError } from 'specfetch'
import { ValidationError } from 'specfetch/contract'
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from 'specfetch/query'
import { requestStore } from 'specfetch/svelte'
import { useInfinite, useMutation, useQuery, useRevalidate } from 'specfetch/swr'
import { SWRConfig } from 'swr'
import { afterEach, describe, expect, test } from 'vitest'

afterEach(cleanup)

/** An API whose every reply tells what was asked. */
function echoing() {
  const sent: string[] = []
  const fetch = async (url, { headers, body }) => {
    const text = body ? await new Response(body).text() : ''
    const tenant = new Headers(headers).get('x-tenant')
    sent.push([decodeURIComponent(url), tenant, text].filter(Boolean).join(' '))
    return Response.json(sent.at(-1))
  }
  const api = Fetcher.for({ baseUrl: 'http://a.test', fetch })
  const opOf = (method, client = api) => client.path('/p').method(method).grouped().create()
  return { sent, api, opOf, list: opOf('get'), search: opOf('post'), cache: new QueryClient() }
}

function render(useHooks) {
  const value = { provider: () => new Map(), shouldRetryOnError: false }
  const wrapper = ({ children }) => createElement(SWRConfig, { value }, children)
  return renderHook(useHooks, { wrapper }).result
}

const paging = { initialPageParam: 0, getNextPageParam: () => 1, getPageArgs: (_, args) => args }

test('each tenant reads its own data', async () => {
  const { api, opOf, cache } = echoing()
  const ops = ['a', 'b'].map((id) => opOf('get', api.with({ header: { 'x-tenant': id } })))
  const own = ['http://a.test/p a', 'http://a.test/p b']
  expect(await Promise.all(ops.map((op) => cache.fetchQuery(queryOptions(op))))).toEqual(own)
  const result = render(() => [useQuery(ops[0]).data, useQuery(ops[1]).data])
  await waitFor(() => expect(result.current).toEqual(own))
})

describe('a later change reaches no request', () => {
  class Money {
    #cents = 1
    add = () => this.#cents++
    toJSON() {
      return this.#cents
    }
  }
  function changing() {
    const args = { body: { deep: { ids: [1] }, at: new Date(0), price: new Money() } }
    const request = { baseUrl: 'http://b.test', headers: new Headers({ 'x-tenant': 'a' }) }
    function change() {
      args.body.deep.ids.push(2)
      args.body.at.setTime(5)
      args.body.price.add()
      request.baseUrl = 'http://c.test'
      request.headers.set('x-tenant', 'b')
    }
    return { ...echoing(), args, request, change }
  }
  const first = 'http://b.test/p a {"deep":{"ids":[1]},"at":"1970-01-01T00:00:00.000Z","price":1}'

  test('in TanStack Query', async () => {
    const { search, cache, args, request, change, sent } = changing()
    const one = queryOptions(search, args, { request })
    const all = infiniteQueryOptions(search, args, { ...paging, request })
    change()
    await Promise.all([cache.fetchQuery(one), cache.fetchInfiniteQuery(all)])
    expect(sent).toEqual([first, first])
  })

  test('in SWR', async () => {
    const { search, args, request, change, sent } = changing()
    const result = render(() => {
      useQuery(search, args, { request })
      useInfinite(search, (index) => (index ? null : args), { request })
      return useRevalidate()
    })
    await waitFor(() => expect(sent).toHaveLength(2))
    await act(() => new Promise((resolve) => setTimeout(resolve)))
    change()
    await result.current(search)
    await waitFor(() => expect(sent.slice(0, 4)).toEqual([first, first, first, first]))
  })

  test('in a Svelte store', async () => {
    const { search, args, request, change, sent } = changing()
    const store = requestStore(search, args, request)
    change()
    await store.reload()
    expect(sent).toEqual([first, first])
  })

  test('of bytes, a form, or an array with parameters', async () => {
    const { api, search, cache, sent } = echoing()
    const [bytes, form] = [Buffer.from('1'), new URLSearchParams('n=1')]
    const array = arrayRequestBody([1], { n: 1 })
    const all = [
      queryOptions(search, { body: bytes }),
      queryOptions(search, { body: form }),
      queryOptions(api.path('/p').method('post').create({ n: 1 }), array),
    ]
    bytes.write('2')
    form.set('n', '2')
    array.n = 2
    for (const options of all) await cache.fetchQuery(options)
    expect(sent).toEqual(['http://a.test/p 1', 'http://a.test/p n=1', 'http://a.test/p?n=1 [1]'])
  })

  test('when getPageArgs makes it', async () => {
    const { list, cache, sent } = echoing()
    const getPageArgs = (after, args) => {
      if (after) args.query.after = after
      return args
    }
    const options = infiniteQueryOptions(list, { query: {} }, { ...paging, getPageArgs })
    await cache.fetchInfiniteQuery({ ...options, pages: 2 })
    await cache.fetchInfiniteQuery({ ...options, pages: 2 })
    expect(sent.slice(2)).toEqual(['http://a.test/p', 'http://a.test/p?after=1'])
  })
})

describe('an object given to with() that changes', () => {
  test.each([
    ['a header', ({ values }) => Object.assign(values.header, { 'x-tenant': 'b' })],
    ['a nested value', ({ values }) => values.query.ids.push(2)],
    ['a header of its settings', ({ headers }) => headers.set('x-role', 'admin')],
  ])('in %s fills no earlier key', async (_, change) => {
    const { api, opOf, cache, sent } = echoing()
    const values = { header: { 'x-tenant': 'a' }, query: { ids: [1] } }
    const headers = new Headers()
    const list = opOf('get', api.with(values, { init: { headers } }))
    const [one, all] = [queryOptions(list), infiniteQueryOptions(list, {}, paging)]
    change({ values, headers })
    await expect(cache.fetchQuery(one)).rejects.toThrow('given to with() has changed')
    await expect(cache.fetchInfiniteQuery(all)).rejects.toThrow(RequestError)
    expect(sent).toEqual([])

    const again = queryOptions(list)
    expect(again.queryKey).not.toEqual(one.queryKey)
    expect(await cache.fetchQuery(again)).toBe(sent[0])
  })

  test('keeps apart the clients that were made from it', async () => {
    const { api, opOf, cache } = echoing()
    const config = {}
    const lists = ['a', 'b'].map((tenant) => {
      config.init = { headers: { 'x-tenant': tenant } }
      return opOf('get', api.with({}, config))
    })
    const fetchEach = (list) => cache.fetchQuery({ ...queryOptions(list), staleTime: Infinity })
    expect(await fetchEach(lists[0])).toBe('http://a.test/p a')
    expect(await fetchEach(lists[1])).toBe('http://a.test/p b')
  })

  test('is not a parent that is configured later', async () => {
    const { api, opOf, cache } = echoing()
    const options = queryOptions(opOf('get', api.with({ query: { n: 1 } }, { init: {} })))
    api.configure({ baseUrl: 'http://b.test' })
    expect(await cache.fetchQuery(options)).toBe('http://b.test/p?n=1')
  })
})

const cycle: Record<string, unknown> = {}
cycle.self = cycle

test.each([
  [() => new Date(Number.NaN), '"query.at" is an invalid Date'],
  [() => new Map(), '"query.at" has no text (Map)'],
  [() => cycle, '"query.at.self" has a cycle'],
])('bad arguments %# fail the query and not the render', async (make, message) => {
  const { list, cache, sent } = echoing()
  const args = () => ({ query: { at: make() } })
  const result = render(() => [useQuery(list, args()).error, useInfinite(list, args).error])
  await waitFor(() => expect(result.current.every(Boolean)).toBe(true))
  const errors = [
    ...result.current,
    await cache.fetchQuery(queryOptions(list, args())).catch((error) => error),
    await cache.fetchInfiniteQuery(infiniteQueryOptions(list, args(), paging)).catch((e) => e),
  ]
  for (const error of errors) {
    expect(error).toBeInstanceOf(RequestError)
    expect(error.message).toBe(`GET /p cannot be sent: ${message}`)
  }
  expect(sent).toEqual([])
})

test.each([
  [undefined, undefined],
  [200, 200],
  [404, undefined],
])('a ValidationError for status %s keeps its class and issues', async (status, shown) => {
  const { search, cache } = echoing()
  const issues = [{ field: 'body.name', message: 'Required' }]
  const thrown = new ValidationError('POST /p', issues, status && { status, data: 1 })
  const request = { use: [() => Promise.reject(thrown)] }
  const mutation = new MutationObserver(cache, mutationOptions(search, { request }))
  const error = await mutation.mutate({}).catch((error) => error)
  expect(error).toBeInstanceOf(ValidationError)
  expect([error.issues, error.status, error.message]).toEqual([issues, shown, thrown.message])
})

describe('invalidates reaches a query with its own baseUrl', () => {
  const request = { baseUrl: 'http://b.test' }

  test('in TanStack Query, by operation and by key', async () => {
    const { api, opOf, list, search, cache } = echoing()
    const ops = [list, list, opOf('get', api.with({ query: { t: 1 } }))]
    const queries = ops.map((op, n) => queryOptions(op, { query: { n } }, { request }))
    await Promise.all(queries.map((query) => cache.fetchQuery(query)))
    async function staleAfter(target) {
      await new MutationObserver(cache, mutationOptions(search, { invalidates: [target] })).mutate()
      return queries.map((query) => cache.getQueryState(query.queryKey).isInvalidated)
    }
    expect(await staleAfter(queryKey(list, { query: { n: 0 } }))).toEqual([true, false, false])
    expect(await staleAfter(list)).toEqual([true, true, false])
  })

  test('in SWR', async () => {
    const { list, search, sent } = echoing()
    const result = render(() => ({
      one: useQuery(list, {}, { request }).data,
      all: useInfinite(list, () => ({}), { request }).data,
      trigger: useMutation(search, { invalidates: [list] }).trigger,
    }))
    await waitFor(() => expect(result.current.one && result.current.all).toBeTruthy())
    await act(() => result.current.trigger())
    await waitFor(() => expect(sent.slice(3)).toEqual(['http://b.test/p', 'http://b.test/p']))
  })
})
