// Where a document has dates, as generated clients store it. A format, once written, is read for
// good: never change what a member means. Add a member whose absence keeps the old meaning.
import type { Linked, StoredSchema } from '../validator/format'

/** Schemas by media type. The key `''` stands for each type that is not listed. */
export type Content<Schema> = Record<string, Schema>

/** One operation's schemas, cut down to what leads to a date or tells a union's branches apart. */
export interface DatesRow<Schema = StoredSchema> {
  /** An object of `path`, `query`, `header` and `cookie`. */
  parameters?: Schema
  body?: Content<Schema>
  /** By status, range (`4XX`) or `default`, which is never a success. */
  replies?: Record<string, Content<Schema>>
  /** One event, as `{ event, data }`. */
  events?: Schema
  /** One item of JSON lines. */
  lines?: Schema
}

export interface DatesTable<Schema = StoredSchema> {
  /** What each `$ref` is a place in. */
  schemas: Schema[]
  /** By `method path`. */
  operations: Record<string, DatesRow<Schema>>
}

export function readTable(json: string): DatesTable<Linked> {
  const table: DatesTable<Linked> = JSON.parse(json, (key, value: unknown) =>
    // A property of that name has a schema, which is never a number.
    key === '$ref' && typeof value === 'number' ? () => table.schemas[value] : value,
  )
  return table
}
