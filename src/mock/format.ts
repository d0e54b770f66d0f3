// Operations as a generated `mocks.ts` stores them. What is once written is read for good: never
// change what a member means. Add a member whose absence keeps the old meaning, or add a format.
import type { DocumentRoute } from '../contract/document'
import type { Schema } from '../contract/schema'
import type { JsonCodec } from '../core/types/serializers'

export interface Described {
  /** With none, any value fits. */
  schema?: Schema
  /** The examples that stand beside the schema, as the JSON of a list. */
  examples?: string
}

export interface StoredHeader extends Described {
  name: string
  explode?: true
  /** Its value is written as JSON, and not in the `simple` style. */
  json?: true
}

export interface StoredBody extends Described {
  /** As the document spells it, perhaps with a `*`. */
  type: string
  /** The schema is a list of a stream's items, or of its events as `{ event, data }`. */
  form?: 'items' | 'events'
}

export interface StoredReply {
  headers?: StoredHeader[]
  /** The usual one comes first. */
  bodies?: StoredBody[]
}

export interface StoredOperation extends Pick<DocumentRoute, 'parameters' | 'fields' | 'body'> {
  /** By status, range (`4XX`) or `default`. */
  replies: Record<string, StoredReply>
}

/** For generated code: every operation of an API. */
export interface StoredApi {
  format: 1
  /** The base URLs that the document names. */
  servers: string[]
  /** The client's codec, if it has one of its own. */
  json?: JsonCodec
  /** By operation, the path parameters that may hold slashes although the template has no plus. */
  multiSegment?: Record<string, string[]>
  /** By `'METHOD /template'`. */
  operations: Record<string, () => StoredOperation>
}
