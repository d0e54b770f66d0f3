import type { Schema } from './schema'

const isSafe = (bound: number | undefined): boolean =>
  bound !== undefined && Math.abs(bound) <= Number.MAX_SAFE_INTEGER

/**
 * Whether a schema allows an integer that `bigintJson` reads as a `bigint`. The parser sees digits
 * and no schema, so an integer with no format counts too.
 */
export function allowsUnsafeInteger(schema: Schema): boolean {
  const { types = [], format = '' } = schema
  if (!types.includes('integer') && !(types.includes('number') && /^u?int64$/.test(format))) {
    return false
  }
  const hasFloor = isSafe(schema.minimum) || isSafe(schema.exclusiveMinimum)
  const hasCeiling = isSafe(schema.maximum) || isSafe(schema.exclusiveMaximum)
  return !/^u?int(8|16|32)$/.test(format) && !(hasFloor && hasCeiling)
}

const holdsBigint = (value: unknown): boolean =>
  typeof value === 'bigint' ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsBigint))

export const listsUnsafeInteger = ({ values }: Schema): boolean => holdsBigint(values)
