// Routes as generated clients write them. What is once written is read for good: never change what
// a member means. Add a member whose absence keeps the old meaning.
import type { Field, Place } from '../core/hints/table'
import type { JsonCodec, ParameterLocation } from '../core/types/serializers'
import type { Call, Encoded } from './checker'
import type { Issue, Schema } from './schema'

/** Schemas by media type, in lower case and with the usual one first. `null` checks nothing. */
export type Content = Record<string, Schema | null>

/** Finds the faults in one part of a request. `earlier` has those of the other parts. */
export type RequestCheck = (
  route: DocumentRoute,
  call: Call,
  request: Encoded,
  earlier: readonly Issue[],
) => Promise<Issue[]>

/** What a document says of one operation. Header names are in lower case. */
export interface DocumentRoute {
  /** One object schema for each location. It requires nothing. */
  parameters?: { [In in ParameterLocation]?: Schema }
  required?: { [In in ParameterLocation]?: string[] } & { body?: true }
  /** How values are written, where that is not the standard's default. */
  fields?: { [In in Place]?: Record<string, Field> }
  body?: Content
  /** What `validate()` runs for the body and the headers, so that a bundle with neither lacks that code. */
  checks?: RequestCheck[]
  /** By status, range (`4XX`) or `default`. */
  replies: Record<string, Content>
  /** The schemas of one item of a streamed reply, under the keys of `replies`. */
  items?: Record<string, Content>
}

/** Builds a route, so that an operation costs nothing until it is checked. */
export type LazyRoute = () => DocumentRoute

/** The `contract` that `--validators` writes. */
export interface DocumentContract<Paths = unknown> {
  /** By `'METHOD /template'`. */
  readonly '~routes': Readonly<Record<string, LazyRoute>>
  /** The client's codec, if it has one of its own. */
  readonly '~json'?: JsonCodec
  /** Only for the compiler. */
  readonly '~paths'?: Paths
}

export const isDocumentContract = (contract: object): contract is DocumentContract =>
  '~routes' in contract

const built = /* @__PURE__ */ new WeakMap<LazyRoute, DocumentRoute>()

export function build(lazy: LazyRoute): DocumentRoute {
  if (!built.has(lazy)) built.set(lazy, lazy())
  return built.get(lazy) as DocumentRoute
}

/** The key of `replies` that describes a status. */
export const statusKey = ({ replies }: { replies: object }, status: number): string | undefined =>
  [`${status}`, `${Math.floor(status / 100)}XX`, 'default'].find((key) => key in replies)

export const normalMediaType = (type: string): string => type.toLowerCase().replace(/\s/g, '')

const essenceOf = (type: string): string => type.replace(/;.*/, '')

/** The key of `content` that fits a `Content-Type` most closely. */
export function mediaKey(content: Content, label: string | null): string | undefined {
  const keys = Object.keys(content)
  const full = normalMediaType(label ?? '')
  const essence = essenceOf(full)
  return [full, essence, essence.replace(/\/.*/, '/*'), '*/*']
    .map((type) => keys.find((key) => key === type) ?? keys.find((key) => essenceOf(key) === type))
    .find(Boolean)
}
