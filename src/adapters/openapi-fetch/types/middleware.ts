import type { ParseAs } from './result'
import type { BodySerializer, PathSerializer, QuerySerializer } from './serializers'

/** The settings in force for one call. */
export type MergedOptions<Op = unknown> = {
  baseUrl: string
  fetch: typeof globalThis.fetch
  parseAs: ParseAs
  pathSerializer: PathSerializer
  querySerializer: QuerySerializer<Op>
  bodySerializer: BodySerializer<Op>
}

/** A call's `params`, by location. */
export interface MiddlewareRequestParams {
  path?: Record<string, unknown>
  query?: Record<string, unknown>
  header?: Record<string, unknown>
  cookie?: Record<string, unknown>
}

/** What every hook is given. */
export interface MiddlewareCallbackParams {
  /** The same for every hook of one call. */
  readonly id: string
  /** The path template, such as `/pet/{petId}`. */
  readonly schemaPath: string
  readonly params: MiddlewareRequestParams
  readonly options: MergedOptions
  request: Request
}

type Hook<Extra, Answer> = (
  context: MiddlewareCallbackParams & Extra,
  // biome-ignore lint/suspicious/noConfusingVoidType: a hook may end without `return`
) => Answer | void | Promise<Answer | void>

interface Hooks {
  /** Return a `Request` to send it instead, or a `Response` to answer without sending. */
  onRequest?: Hook<unknown, Request | Response | undefined>
  /** Runs for every status. Return a `Response` to replace the reply. */
  onResponse?: Hook<{ response: Response }, Response | undefined>
  /** Runs when `fetch` rejects. Return an `Error` to replace the failure, or a `Response` to recover. */
  onError?: Hook<{ error: unknown }, Response | Error>
}

interface WithOnRequest extends Hooks {
  onRequest: NonNullable<Hooks['onRequest']>
}

interface WithOnResponse extends Hooks {
  onResponse: NonNullable<Hooks['onResponse']>
}

interface WithOnError extends Hooks {
  onError: NonNullable<Hooks['onError']>
}

/** An object with at least one of the three hooks. */
export type Middleware = WithOnRequest | WithOnResponse | WithOnError
