// @vitest-environment happy-dom
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook, waitFor } from '@testing-library/react'
import createQueryClient from 'openapi-react-query'
import { createElement } from 'react'
import createClient from 'specfetch/openapi-fetch'
import { createQueryHook } from 'swr-openapi'
import { afterEach, expect, test } from 'vitest'

afterEach(cleanup)

const client = createClient({
  baseUrl: 'http://api.test',
  async fetch(request) {
    const { pathname, search } = new URL(request.url)
    if (pathname === '/pets/0') return new Response('{"title":"No such pet"}', { status: 404 })
    const echo = { to: `${request.method} ${pathname}${search}`, sent: await request.text() }
    return new Response(JSON.stringify(echo))
  },
})
const pet = (id) => ({ params: { path: { id }, query: { full: true } } })

test('openapi-react-query queries, fails and mutates', async () => {
  const api = createQueryClient(client)
  const queries = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const { result } = renderHook(
    () => ({
      data: api.useQuery('get', '/pets/{id}', pet(7)).data,
      error: api.useQuery('get', '/pets/{id}', pet(0)).error,
      add: api.useMutation('post', '/pets').mutateAsync,
    }),
    {
      wrapper: ({ children }) => createElement(QueryClientProvider, { client: queries }, children),
    },
  )
  await waitFor(() =>
    expect(result.current).toMatchObject({
      data: { to: 'GET /pets/7?full=true' },
      error: { title: 'No such pet' },
    }),
  )
  expect(await result.current.add({ body: { name: 'Rex' } })).toEqual({
    to: 'POST /pets',
    sent: '{"name":"Rex"}',
  })
})

test('swr-openapi queries and fails', async () => {
  const useQuery = createQueryHook(client, 'pets')
  const { result } = renderHook(() => ({
    data: useQuery('/pets/{id}', pet(7)).data,
    error: useQuery('/pets/{id}', pet(0), { shouldRetryOnError: false }).error,
  }))
  await waitFor(() =>
    expect(result.current).toMatchObject({
      data: { to: 'GET /pets/7?full=true' },
      error: { title: 'No such pet' },
    }),
  )
})
