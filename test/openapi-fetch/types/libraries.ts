// biome-ignore-all lint/correctness/useHookAtTopLevel: this file is compiled and never run
// Libraries that are written for openapi-fetch's client take ours with no cast, once they are told
// its `paths`. The compiler cannot infer them from another package's generic methods.
import createTheirs, {
  type Client as TheirClient,
  type Middleware as TheirMiddleware,
} from 'openapi-fetch'
import createQueryClient from 'openapi-react-query'
import type { Client as Fetcher, readHints } from 'specfetch'
import createClient, { type Client, type Middleware } from 'specfetch/openapi-fetch'
import { createImmutableHook, createInfiniteHook, createQueryHook } from 'swr-openapi'
import { expectTypeOf } from 'vitest'
import type { paths as accounts } from '../../../fixtures/types/generated/markers-7'
import type { components, paths } from '../../../fixtures/types/generated/shop-7'

type Item = components['schemas']['Item']
const params = { path: { id: 1 } }
const ours = createClient<paths>({ hints: undefined as ReturnType<typeof readHints> | undefined })
const theirs = createTheirs<paths>()

expectTypeOf(ours.fetcher).toEqualTypeOf<Fetcher<paths>>()

export const asTheirs: TheirClient<paths> = ours
export const asOurs: Client<paths> = theirs
// @ts-expect-error a client for another API
export const mismatched: TheirClient<accounts> = ours
expectTypeOf<Middleware>().toExtend<TheirMiddleware>()
expectTypeOf<TheirMiddleware>().toExtend<Middleware>()

// @ts-expect-error with no type argument, no path is known
createQueryClient(ours).useQuery('get', '/health')
expectTypeOf(createQueryClient(asTheirs).useQuery('get', '/health').data).toEqualTypeOf<
  string | undefined
>()

const api = createQueryClient<paths>(ours)
const query = api.useQuery('get', '/items/{id}', { params })
expectTypeOf(query.data).toEqualTypeOf<Item | undefined>()
expectTypeOf(query.error).toEqualTypeOf<{ title: string } | null>()
api.useMutation('post', '/items').mutate({ body: { name: 'a' } })
// @ts-expect-error the path value is required
api.useQuery('get', '/items/{id}')

const csv = createQueryClient<paths, 'text/csv'>(createClient<paths, 'text/csv'>())
expectTypeOf(csv.useQuery('get', '/items').data).toEqualTypeOf<string | undefined>()

const asserted = ours as TheirClient<paths>
expectTypeOf(createQueryClient(asserted)).toEqualTypeOf<typeof api>()
const useQuery = createQueryHook(asserted, 'shop')
expectTypeOf(useQuery('/items/{id}', { params }).data).toEqualTypeOf<Item | undefined>()
const useImmutable = createImmutableHook(asTheirs, 'shop')
expectTypeOf(useImmutable('/health').data).toEqualTypeOf<string | undefined>()
const useInfinite = createInfiniteHook(asTheirs, 'shop')
expectTypeOf(useInfinite('/items/{id}', () => ({ params })).data).toEqualTypeOf<
  Item[] | undefined
>()
// @ts-expect-error no such path
useQuery('/nothing')
