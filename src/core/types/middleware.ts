import type { Method } from './document'
import type { SecurityRequirements, SecurityScheme } from './hints'
import type { ParseAs } from './parse-as'
import type {
  BodySerializer,
  JsonCodec,
  Params,
  PathSerializer,
  QuerySerializer,
} from './serializers'

/** A parsed reply, as wrappers see it. */
// biome-ignore lint/suspicious/noExplicitAny: as in openapi-typescript-fetch
export interface ApiResponse<Data = any> {
  readonly ok: boolean
  readonly status: number
  readonly statusText: string
  readonly headers: Headers
  readonly url: string
  readonly data: Data
  /** Always there on what `next` gives. A wrapper that makes up a result may leave it out. */
  readonly response?: Response | undefined
}

/** The `RequestInit` that wrappers see. */
export interface WrapperInit extends Omit<RequestInit, 'headers'> {
  readonly headers: Headers
}

/** The settings in force for one call. */
export interface ResolvedOptions {
  readonly baseUrl: string
  /** Middleware may replace it, to reach this call's raw bytes from anywhere in the chain. */
  fetch: typeof fetch
  readonly parseAs: ParseAs
  readonly json: JsonCodec
  readonly querySerializer: QuerySerializer
  readonly pathSerializer: PathSerializer
  readonly bodySerializer: BodySerializer
}

/** What middleware knows about a call. It is the same for every layer and every retry. */
export interface CallContext {
  /** The path template, such as `/pet/{petId}`. */
  readonly schemaPath: string
  readonly method: Method
  /** The call's grouped arguments, with the values from `with()`. */
  readonly params: Params
  readonly id: string
  /** A copy of the call's `meta`, for layers to share state in. */
  readonly meta: Record<string, unknown>
  readonly options: ResolvedOptions
  /** The operation's security requirements, or `undefined` without hints. */
  readonly security: SecurityRequirements | undefined
  /** The schemes that `security` names, or `undefined` without hints. */
  readonly securitySchemes: Readonly<Record<string, SecurityScheme>> | undefined
  /** The request that the call would have started with, given these arguments instead. */
  encode(params: Params): { url: string; init: WrapperInit }
}

/** What a hook is given. */
export interface HookContext extends CallContext {
  /** Built when it is first read. Changes to its headers are sent. */
  readonly request: Request
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook may end without `return`
type HookResult<T> = T | undefined | void | Promise<T | undefined | void>

/** Middleware that works on the standard `Request` and `Response`. */
export interface Hooks {
  /** Return a `Request` to send it instead, or a `Response` to answer without sending. */
  onRequest?: ((context: HookContext) => HookResult<Request | Response>) | undefined
  /** Runs for every status. Return a `Response` to replace the reply. */
  onResponse?: ((context: HookContext & { response: Response }) => HookResult<Response>) | undefined
  /** Runs when a layer further in throws. Return an `Error` to replace it, or a `Response` to recover. */
  onError?:
    | ((context: HookContext & { error: unknown }) => HookResult<Error | Response>)
    | undefined
}

/** Runs the layers further in. It throws `ApiError` outside 2xx, and may be called again. */
export type Next = (url: string, init: RequestInit) => Promise<ApiResponse>

/** Middleware that works on parsed results. */
export type Wrapper = (
  url: string,
  init: WrapperInit,
  next: Next,
  context: CallContext,
) => Promise<ApiResponse>

/** Either form of middleware. They share one order, in which the first is outermost. */
export type Middleware = Wrapper | Hooks
