import type { ClientPlan } from '../../core/client/plan'
import type { Transport } from '../../core/types/config'
import type { Params, QueryDefaults, Values } from '../../core/types/serializers'
import type { HeadersOptions, MergedOptions, Middleware, ParseAs, PathSerializer } from './types'

export type BodyWriter = (body: unknown, headers: Headers) => RequestInit['body']

/** What a client gives and a call may override. The run time is the same for every document. */
export interface Settings extends Omit<RequestInit, 'headers' | 'body'> {
  baseUrl?: string
  fetch?: (request: Request, extension?: Values) => Promise<Response>
  Request?: typeof Request
  headers?: HeadersOptions
  querySerializer?: ((query: Values) => string) | QueryDefaults
  bodySerializer?: BodyWriter
  pathSerializer?: PathSerializer
}

/** The second argument of a verb. */
export interface CallInit extends Settings {
  params?: Omit<Params, 'body'>
  body?: unknown
  parseAs?: ParseAs
  middleware?: Middleware[]
}

/** One call, with each of its settings decided. */
export interface SettledCall {
  plan: ClientPlan
  params: Omit<Params, 'body'>
  body: unknown
  /** What the caller asked for. */
  parseAs: ParseAs | undefined
  options: MergedOptions
  /** Whether the caller has a `bodySerializer`, whose output is labelled as JSON whatever it is. */
  hasOwnBodySerializer: boolean
  clientHeaders: (HeadersOptions | undefined)[]
  headers: HeadersOptions | undefined
  /** The call's other keys, be they of `RequestInit` or not. */
  init: RequestInit
  Request: typeof Request
  /** A `fetch` from `fetcher.configure`, which takes a URL and an init. */
  transport: Transport | undefined
  send(request: Request): Promise<Response>
}

/** Makes a `Request` that also holds the keys of `extras` which its class does not know. */
export function requestWith(
  Class: typeof Request,
  url: string,
  init: RequestInit,
  extras: object = init,
): Request {
  const request = new Class(url, init)
  for (const [name, value] of Object.entries(extras)) {
    if (!(name in request)) Object.assign(request, { [name]: value })
  }
  return request
}
