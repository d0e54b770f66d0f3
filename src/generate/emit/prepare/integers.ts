import type { JsonObject } from '../../document/openapi/json.js'
import { itemsOf } from '../../document/openapi/operations.js'
import { COMPOSITIONS, spellNullAsType } from './schemas.js'

const isSafe = (bound: unknown): boolean =>
  typeof bound === 'number' && Math.abs(bound) <= Number.MAX_SAFE_INTEGER

/**
 * Whether a schema allows an integer that `bigintJson` reads as a `bigint`. The parser sees digits
 * and no schema, so an integer with no format counts too.
 */
export function allowsUnsafeInteger(schema: JsonObject): boolean {
  const types = [schema.type].flat()
  const format = String(schema.format)
  if (!types.includes('integer') && !(types.includes('number') && /^u?int64$/.test(format))) {
    return false
  }
  const hasFloor = isSafe(schema.minimum) || isSafe(schema.exclusiveMinimum)
  const hasCeiling = isSafe(schema.maximum) || isSafe(schema.exclusiveMaximum)
  return !/^u?int(8|16|32)$/.test(format) && !(hasFloor && hasCeiling)
}

/** Rewrites an integer schema so that its type can be replaced without losing what stands beside it. */
export function isolateInteger(schema: JsonObject): void {
  if (['$ref', 'const', 'enum'].some((keyword) => keyword in schema)) return
  spellNullAsType(schema)
  if (!COMPOSITIONS.some((keyword) => keyword in schema)) return

  const { type, format, allOf, anyOf, oneOf } = schema
  const choices = [anyOf && { anyOf }, oneOf && { oneOf }].filter(Boolean)
  const types = [type].flat()
  const parts = [...itemsOf(allOf), ...choices, { type, format }]
  for (const keyword of ['type', ...COMPOSITIONS]) delete schema[keyword]
  schema.allOf = parts
  if (types.includes('null')) schema.nullable = true
}
