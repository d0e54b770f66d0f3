/** The examples that stand beside a schema, in a media type or a header. */
import type { JsonObject } from '../document/openapi/json'
import { dereference, entriesOf } from '../document/openapi/operations'

/** An `externalValue` is never fetched. */
export function givenExamples(document: JsonObject, holder: JsonObject): unknown[] {
  const named = entriesOf(holder.examples).flatMap(([, one]) => {
    const { dataValue, value, serializedValue } = dereference(document, one)
    return [dataValue, value, serializedValue]
  })
  return [holder.example, ...named].filter((example) => example !== undefined)
}
