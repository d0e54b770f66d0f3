import type { Hints } from './hints'
import type { Middleware } from './middleware'
import type { ParseAs } from './parse-as'
import type {
  BodySerializer,
  JsonCodec,
  PathSerializer,
  QueryDefaults,
  QuerySerializer,
} from './serializers'

/** Headers in any form that `fetch` takes. `null` removes a header that an earlier layer set. */
export type HeadersInput =
  | Iterable<readonly string[]>
  | Record<string, string | number | boolean | readonly string[] | null | undefined>

/** Headers, or a function that gives them for each call. */
export type HeadersSource =
  HeadersInput | (() => HeadersInput | undefined | Promise<HeadersInput | undefined>)

/** What sends a request. It is always given a URL string and an init. */
export type Transport = (url: string, init: RequestInit) => Response | Promise<Response>

// The operation decides the method and the body.
type FetchSettings = Omit<RequestInit, 'headers' | 'method' | 'body'>

/** The `RequestInit` that every call of a client starts from. */
export interface ClientInit extends FetchSettings {
  headers?: HeadersSource | undefined
}

/** Settings that a client gives and a call may override. */
export interface SharedSettings {
  /** Sends the request, in place of the global `fetch`. */
  fetch?: Transport | undefined
  /** Middleware, outermost first. */
  use?: readonly Middleware[] | undefined
  /** Writes the whole query string, or sets the default styles. */
  querySerializer?: QuerySerializer | QueryDefaults | undefined
  /** Fills the path template. */
  pathSerializer?: PathSerializer | undefined
  /** Encodes the body. */
  bodySerializer?: BodySerializer | undefined
}

/** The settings of a client. */
export interface FetcherConfig extends SharedSettings {
  /** Goes before every path, and wins over the document's servers. It may be relative. */
  baseUrl?: string | (() => string) | undefined
  init?: ClientInit | undefined
  /** Names the client in cache keys. */
  name?: string | undefined
  /** What the types cannot say at run time. The generator writes them. */
  hints?: Hints | undefined
  /** Replaces `JSON.parse`, `JSON.stringify` or both. */
  json?: Partial<JsonCodec> | undefined
}

/** The settings of one call. Fields of `RequestInit`, known or not, reach `fetch`. */
export interface CallOptions<As extends ParseAs | undefined = undefined>
  extends FetchSettings,
    SharedSettings {
  baseUrl?: string | undefined
  headers?: HeadersInput | undefined
  /** Values for middleware to read. They are not sent. */
  meta?: Record<string, unknown> | undefined
  /** How to read a successful reply. It changes the type of `data`. */
  parseAs?: As
}
