import type { OperationRequestBodyContent } from 'openapi-typescript-helpers'

type QueryOf<Op> = Op extends { parameters: Untyped }
  ? NonNullable<Op['parameters']['query']>
  : Record<string, unknown>

// biome-ignore lint/suspicious/noExplicitAny: programs written for openapi-fetch rely on it
export type Untyped = any

/** Writes an operation's whole query string, without the `?`. */
export type QuerySerializer<Op> = (query: QueryOf<Op>) => string

/** The styles in which a query's arrays and objects are written. */
export type QuerySerializerOptions = {
  /** `form`, exploded, unless it is set. */
  array?: { style: 'form' | 'spaceDelimited' | 'pipeDelimited'; explode: boolean }
  /** `deepObject`, exploded, unless it is set. */
  object?: { style: 'form' | 'deepObject'; explode: boolean }
  /** Leaves reserved characters in values unescaped. */
  allowReserved?: boolean
}

/** Turns an operation's body into what `fetch` sends. */
export type BodySerializer<Op> = (body: OperationRequestBodyContent<Op>) => Untyped

/** Fills a path template. */
export type PathSerializer = (pathname: string, pathParams: Record<string, unknown>) => string
