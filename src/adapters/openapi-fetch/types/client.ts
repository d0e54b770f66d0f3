import type {
  HttpMethod,
  MediaType,
  PathsWithMethod,
  RequiredKeysOf,
} from 'openapi-typescript-helpers'
import type { Client as Fetcher } from '../../../index'
import type { Empty } from './interop'
import type { Middleware } from './middleware'
import type { MaybeOptionalInit } from './options'
import type { FetchResponse, Indexable } from './result'
import type { Untyped } from './serializers'

type AnyPaths = Record<string, Record<HttpMethod, Empty>>

/** Options that a run time adds to `RequestInit`, such as Next.js's `next`. */
type Extensions = { [name: string]: unknown }

type InitArgument<Init> =
  RequiredKeysOf<Init> extends never ? [init?: Init & Extensions] : [init: Init & Extensions]

/** One verb of a client, such as `GET`. */
export type ClientMethod<
  Paths extends AnyPaths,
  Method extends HttpMethod,
  Media extends MediaType,
> = <
  Path extends PathsWithMethod<Paths, Method>,
  Init extends MaybeOptionalInit<Paths[Path], Method>,
>(
  url: Path,
  ...init: InitArgument<Init>
) => Promise<FetchResponse<Paths[Path][Method], Init, Media>>

/** A client's `request`, which takes the method as an argument. */
export type ClientRequestMethod<Paths extends AnyPaths, Media extends MediaType> = <
  Method extends HttpMethod,
  Path extends PathsWithMethod<Paths, Method>,
  Init extends MaybeOptionalInit<Paths[Path], Method>,
>(
  method: Method,
  url: Path,
  ...init: InitArgument<Init>
) => Promise<FetchResponse<Paths[Path][Method], Init, Media>>

/** A client for the API that `Paths` describes. `Media` picks among a reply's media types. */
export interface Client<Paths extends {}, Media extends MediaType = MediaType> {
  GET: ClientMethod<Paths, 'get', Media>
  HEAD: ClientMethod<Paths, 'head', Media>
  POST: ClientMethod<Paths, 'post', Media>
  PUT: ClientMethod<Paths, 'put', Media>
  PATCH: ClientMethod<Paths, 'patch', Media>
  DELETE: ClientMethod<Paths, 'delete', Media>
  OPTIONS: ClientMethod<Paths, 'options', Media>
  TRACE: ClientMethod<Paths, 'trace', Media>
  /** Makes a call with any method. */
  request: ClientRequestMethod<Paths, Media>
  /** Adds middleware, after what is already there. */
  use(...middleware: Middleware[]): void
  /** Removes middleware. */
  eject(...middleware: Middleware[]): void
}

/** What `createClient` returns. */
export interface ClientWithFetcher<Paths extends {}, Media extends MediaType = MediaType>
  extends Client<Paths, Media> {
  /** The specfetch client underneath, for its middleware and its own ways to call. */
  readonly fetcher: Fetcher<Paths>
}

/** The verbs of one path. */
export type ClientForPath<Item extends Indexable, Media extends MediaType> = {
  [Method in keyof Item as Uppercase<Method & string>]: <
    Init extends MaybeOptionalInit<Item, Method>,
  >(
    ...init: InitArgument<Init>
  ) => Promise<FetchResponse<Item[Method], Init, Media>>
}

/** A client that is indexed by path: `client['/pets'].GET()`. */
export type PathBasedClient<Paths extends Indexable, Media extends MediaType = MediaType> = {
  [Path in keyof Paths]: ClientForPath<Paths[Path], Media>
}

type AnyClient = Client<Untyped, Untyped>

/** The paths on which a client can call a method. */
export type ClientPathsWithMethod<Created extends AnyClient, Method extends HttpMethod> =
  Created extends Client<infer Paths, infer _Media> ? PathsWithMethod<Paths, Method> : never

/** The `data` of a client's successful call. */
export type MethodResponse<
  Created extends AnyClient,
  Method extends HttpMethod,
  Path extends ClientPathsWithMethod<Created, Method>,
  Options = Empty,
> =
  Created extends Client<infer Paths extends Record<string, Untyped>, infer Media extends MediaType>
    ? NonNullable<FetchResponse<Paths[Path][Method], Options, Media>['data']>
    : never
