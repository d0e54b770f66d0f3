import type {
  FilterKeys,
  IsOperationRequestBodyOptional,
  OperationRequestBodyContent,
  Writable,
} from 'openapi-typescript-helpers'
import type { Hints } from '../../../index'
import type { Demands } from './interop'
import type { Middleware } from './middleware'
import type { ParseAs } from './result'
import type {
  BodySerializer,
  PathSerializer,
  QuerySerializer,
  QuerySerializerOptions,
  Untyped,
} from './serializers'

type HeaderValue = string | number | boolean

/** Headers in any form that `fetch` takes. `null` removes a header that the client set. */
export type HeadersOptions =
  | NonNullable<RequestInit['headers']>
  | Record<string, HeaderValue | HeaderValue[] | null | undefined>

/** Settings that a client gives and a call may override. */
type SharedSettings<Op> = {
  /** Goes before the path. */
  baseUrl?: string
  headers?: HeadersOptions
  /** Writes the whole query string, or sets its styles. */
  querySerializer?: QuerySerializer<Op> | QuerySerializerOptions
  /** Fills the path template. */
  pathSerializer?: PathSerializer
  /** Encodes the body. */
  bodySerializer?: BodySerializer<Op>
}

/** The settings of a client. Fields of `RequestInit` apply to every call. */
export interface ClientOptions extends Omit<RequestInit, 'headers'>, SharedSettings<unknown> {
  /** Sends the request, in place of the global `fetch`. */
  fetch?: (input: Request) => Promise<Response>
  /** Builds the request, in place of the global `Request`. */
  Request?: typeof Request
  /** The second argument of `fetch`, on run times that read one. */
  requestInitExt?: Record<string, unknown>
  /** What the types cannot say at run time. The generator writes them. */
  hints?: Hints | undefined
}

/** The `params` of an operation that declares none. */
export interface DefaultParamsOption {
  params?: { query?: Record<string, unknown> }
}

/** A call's `params`, which are required when any of them is. */
export type ParamsOption<Op> = Op extends { parameters: Untyped }
  ? Demands<Op['parameters']> extends never
    ? { params?: Op['parameters'] }
    : { params: Op['parameters'] }
  : DefaultParamsOption

type BodyOf<Op> = Writable<OperationRequestBodyContent<Op>>

/** A call's `body`, without its `readOnly` properties. */
export type RequestBodyOption<Op> =
  BodyOf<Op> extends never
    ? { body?: never }
    : IsOperationRequestBodyOptional<Op> extends true
      ? { body?: BodyOf<Op> }
      : { body: BodyOf<Op> }

// The only options that can be required.
type Arguments<Op> = ParamsOption<Op> & RequestBodyOption<Op>

type CallSettings<Op> = SharedSettings<Op> & {
  /** Sends the request, in place of the client's `fetch`. */
  fetch?: ClientOptions['fetch']
  /** How to read a successful reply. It changes the type of `data`. */
  parseAs?: ParseAs
  /** Runs after the client's middleware. */
  middleware?: Middleware[]
}

/** A call's options, without the fields of `RequestInit`. */
export type RequestOptions<Op> = Arguments<Op> & CallSettings<Op>

/** All the options of a call. */
export type FetchOptions<Op> = RequestOptions<Op> & Omit<RequestInit, 'body' | 'headers'>

/** The options for one method of a path, or also `undefined` when none of them is required. */
export type MaybeOptionalInit<Item, Method extends keyof Item> =
  Demands<Arguments<FilterKeys<Item, Method>>> extends never
    ? FetchOptions<FilterKeys<Item, Method>> | undefined
    : FetchOptions<FilterKeys<Item, Method>>
