// biome-ignore-all lint/suspicious/noExplicitAny: programs that use `any` must compile too
// Compiled as it is, and with its import changed to ours. Every export must have the same type
// under both, and every `@ts-expect-error` must be needed under both.
import createClient, {
  type BodySerializer,
  type Client,
  type ClientForPath,
  type ClientMethod,
  type ClientOptions,
  type ClientPathsWithMethod,
  type ClientRequestMethod,
  createPathBasedClient,
  type DefaultParamsOption,
  type FetchOptions,
  type FetchResponse,
  type HeadersOptions,
  type MaybeOptionalInit,
  type MergedOptions,
  type MethodResponse,
  type Middleware,
  type MiddlewareCallbackParams,
  type MiddlewareRequestParams,
  type ParamsOption,
  type ParseAs,
  type ParseAsResponse,
  type PathBasedClient,
  type PathSerializer,
  type QuerySerializer,
  type QuerySerializerOptions,
  type RequestBodyOption,
  type RequestOptions,
  wrapAsPathBasedClient,
} from 'openapi-fetch'
import type {
  FilterKeys,
  HttpMethod,
  MediaType,
  PathsWithMethod,
  RequiredKeysOf,
} from 'openapi-typescript-helpers'
import type { paths as accounts } from '../../../fixtures/types/generated/markers-7'
import type { paths as version6 } from '../../../fixtures/types/generated/shop-6'
import type { paths } from '../../../fixtures/types/generated/shop-7'
import type { paths as immutable } from '../../../fixtures/types/generated/shop-7-immutable'

const client = createClient<paths>({ baseUrl: '/', cache: 'no-store', headers: { a: [1, true] } })
const params = { path: { id: 1 } }
const body = { name: 'a' }
type GetItem = paths['/items/{id}']['get']
type AddItem = paths['/items']['post']

// Results
export const list = await client.GET('/items')
export const item = await client.GET('/items/{id}', { params })
export const added = await client.POST('/items', { body })
export const removed = await client.DELETE('/items/{id}', { params })
export const patched = await client.PATCH('/items/{id}', { params, body: {} })
export const head = await client.HEAD('/items/{id}', { params })
export const onlyDefault = await client.POST('/items/{id}/touch', { params })
export const narrowed = item.error ? item.error.title : item.data.name
export const text = await client.GET('/items', { parseAs: 'text' })
export const blob = await client.GET('/items', { parseAs: 'blob' })
export const bytes = await client.GET('/items', { parseAs: 'arrayBuffer' })
export const stream = await client.GET('/items', { parseAs: 'stream' })
export const anyParse = await client.GET('/items', { parseAs: 'json' as ParseAs })
export const json = await createClient<paths, 'application/json'>().GET('/items')
export const unmatched = await createClient<paths, 'application/json'>().GET('/health')
export const requested = await client.request('post', '/items', { body })
export const requestedText = await client.request('get', '/items', { parseAs: 'text' })
export const eitherPath = await client.GET('/items' as '/items' | '/health')
export const fromVersion6 = await createClient<version6>().PUT('/items/{id}', { params, body })
export const fromImmutable = await createClient<immutable>().GET('/items')
export const untyped = await createClient<any>().POST('/anything', { body })

// Arguments
client.GET('/items', undefined)
client.GET('/items', { next: { revalidate: 1 }, signal: null, headers: new Headers() })
client.GET('/items', { params: { query: { limit: 1, unknown: 1 } } })
client.POST('/items', { body: { ...body, unknown: 1 } })
client.GET('/items', { querySerializer: (query) => `${query.limit?.toFixed()}` })
client.GET('/items', { querySerializer: { array: { style: 'pipeDelimited', explode: false } } })
client.PUT('/items/{id}', { params, body, bodySerializer: (value) => value.name })
client.GET('/items', { fetch, middleware: [{ onRequest: ({ request }) => request }] })
// @ts-expect-error no such path
client.GET('/nothing')
// @ts-expect-error no such method on this path
client.DELETE('/health')
// @ts-expect-error no such method on this path
client.request('delete', '/health')
// @ts-expect-error the options are required
client.GET('/items/{id}')
// @ts-expect-error the options are required
client.GET('/items/{id}', undefined)
// @ts-expect-error the options are required
client.request('get', '/items/{id}')
// @ts-expect-error one of the paths requires options
client.GET('/items' as '/items' | '/items/{id}')
// @ts-expect-error the path value is required
client.GET('/items/{id}', { params: {} })
// @ts-expect-error the body is required
client.POST('/items', {})
// @ts-expect-error there is no body
client.GET('/items', { body })
// @ts-expect-error no such way to parse
client.GET('/items', { parseAs: 'xml' })
// @ts-expect-error the header and the cookie are required
client.GET('/shops/{shop}/report', { params: { path: { shop: 'a' }, query: { version: 'v1' } } })
client.GET('/items/{id}', {
  // @ts-expect-error the error is on the line of the wrong value
  params: { path: { id: 'a' } },
})
client.request('post', '/items', {
  // @ts-expect-error the error is on the line of the wrong value
  body: { name: 1 },
})
// @ts-expect-error no such setting
createClient<paths>({ baseURL: '/' })

// Markers
const bank = createClient<accounts>()
export const account = await bank.POST('/accounts', { body: { password: 'a', position: [] } })
// @ts-expect-error `id` is readOnly
bank.POST('/accounts', { body: { id: 1, password: 'a', position: [] } })
// @ts-expect-error `password` is writeOnly
account.data?.password

// Middleware
const logger: Middleware = {
  async onRequest({ request, schemaPath, params, id, options }) {
    request.headers.set(id, `${schemaPath}${params.path?.id}${options.baseUrl}`)
  },
  onResponse: ({ response }) => (response.ok ? undefined : new Response()),
  onError: async ({ error }) => new Error(String(error)),
}
client.use(logger, { onError() {} })
client.eject(logger)
// @ts-expect-error a middleware needs a hook
client.use({})
// @ts-expect-error `onResponse` cannot give a request
client.use({ onResponse: ({ request }) => request })

// Clients by path
const byPath: PathBasedClient<paths> = createPathBasedClient<paths>()
const items: ClientForPath<paths['/items'], MediaType> = byPath['/items']
export const listByPath = await items.GET()
export const itemByPath = await wrapAsPathBasedClient(client)['/items/{id}'].GET({ params })
// @ts-expect-error the options are required
byPath['/items/{id}'].GET()

// Wrappers
function withOptions(options: FetchOptions<GetItem>) {
  return client.GET('/items/{id}', options)
}
function withParts(options: ParamsOption<AddItem> & RequestBodyOption<AddItem>) {
  return client.POST('/items', options)
}
type Rest<Init> =
  RequiredKeysOf<Init> extends never
    ? [(Init & { [key: string]: unknown })?]
    : [Init & { [key: string]: unknown }]
function forPath<
  Path extends PathsWithMethod<paths, 'get'>,
  Init extends MaybeOptionalInit<paths[Path], 'get'>,
>(path: Path, ...init: Rest<Init>) {
  // @ts-expect-error the options cannot be inferred from a spread
  client.GET(path, ...init)
  return client.GET<Path, Init>(path, ...init)
}
function forApi<Paths extends {}, Path extends PathsWithMethod<Paths, 'get'>>(
  api: Client<Paths>,
  path: Path,
  init: MaybeOptionalInit<Paths[Path], 'get' & keyof Paths[Path]>,
) {
  return api.GET(path, init as any)
}
function forOptions<Path extends PathsWithMethod<paths, 'get'>>(
  path: Path,
  options: FetchOptions<FilterKeys<paths[Path], 'get'>>,
) {
  // @ts-expect-error it is not yet known whether the options are required
  client.GET(path)
  return client.GET(path, options as any)
}
function forMethod<Method extends HttpMethod>(method: Method) {
  return client[method.toUpperCase() as Uppercase<Method>]
}
async function unwrap<Op extends Record<string | number, any>, Options, Media extends MediaType>(
  call: Promise<FetchResponse<Op, Options, Media>>,
) {
  return (await call).data
}
const get: ClientMethod<any, 'get', MediaType> = (url, ...init) => client.GET(url as any, ...init)
const post: typeof client.POST = (url, ...init) => client.POST(url, ...init)
const request: typeof client.request = (method, url, ...init) =>
  client.request(method, url, ...init)
const { GET, HEAD, PUT, PATCH, DELETE, OPTIONS, TRACE, use, eject } = client
const verbs = { GET, HEAD, POST: post, PUT, PATCH, DELETE, OPTIONS, TRACE }
const handMade: Client<paths> = { ...verbs, request, use, eject }
const anyRequest: ClientRequestMethod<any, MediaType> = createClient<any>().request
export const wrapped = [
  await withOptions({ params }),
  await withParts({ body }),
  await forPath('/items/{id}', { params }),
  await forPath('/items'),
  await forApi(client, '/health', undefined),
  await forOptions('/items/{id}', { params }),
  await forMethod('get')('/health'),
  await unwrap(client.GET('/items/{id}', { params })),
  await get('/health', {}),
  await handMade.POST('/items', { body }),
  await anyRequest('get', '/health', {}),
] as const
// @ts-expect-error without a document, the options are required
get('/health')
// @ts-expect-error the wrapper requires what the operation does
forPath('/items/{id}')
// @ts-expect-error a client for another API
const _other: Client<accounts> = client

// The exported types, on their own
export declare const members: keyof Client<paths>
export declare const helpers: [
  MethodResponse<typeof client, 'get', '/items/{id}'>,
  MethodResponse<Client<paths, 'text/csv'>, 'get', '/items'>,
  MethodResponse<typeof client, 'get', '/items', { parseAs: 'blob' }>,
  ClientPathsWithMethod<typeof client, 'post'>,
  ParseAsResponse<1, { parseAs: 'text' }>,
]
export declare const options: [
  MaybeOptionalInit<paths['/items'], 'get'>,
  MaybeOptionalInit<paths['/items'], 'post'>,
  RequestOptions<GetItem>,
  FetchOptions<unknown>,
  FetchOptions<any>,
  FetchOptions<GetItem | AddItem>,
  DefaultParamsOption,
  Omit<ClientOptions, 'hints'>,
  HeadersOptions,
]
export declare const callbacks: [
  QuerySerializer<paths['/items']['get']>,
  QuerySerializerOptions,
  BodySerializer<AddItem>,
  PathSerializer,
  MergedOptions,
  Middleware,
  MiddlewareCallbackParams,
  MiddlewareRequestParams,
]
