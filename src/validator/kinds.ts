import type { JsonType, LinkedRules } from './format'

// One bit for each kind of value, so that `type` is one comparison.
export const NULL = 1
export const BOOLEAN = 2
export const INTEGER = 4
export const FRACTION = 8
export const BIGINT = 16
export const STRING = 32
export const ARRAY = 64
export const OBJECT = 128
/** What JSON does not have, such as `NaN`, `undefined` or a `Date`. */
export const OTHER = 256

export const NUMERIC = INTEGER | FRACTION | BIGINT
export const ANY = 511

const BITS: Record<JsonType, number> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: INTEGER | FRACTION,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
}

export const isDate = (value: unknown): value is Date =>
  typeof (value as Date | undefined)?.getTime === 'function'

export function kindOf(value: unknown): number {
  if (typeof value === 'string') return STRING
  if (typeof value === 'number') {
    return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : OTHER
  }
  if (typeof value === 'boolean') return BOOLEAN
  if (typeof value !== 'object') return typeof value === 'bigint' ? BIGINT : OTHER
  if (value === null) return NULL
  return Array.isArray(value) ? ARRAY : isDate(value) ? OTHER : OBJECT
}

export const typesOf = ({ type }: LinkedRules): JsonType[] | undefined => type && [type].flat()

export const kindsOf = (schema: LinkedRules): number =>
  typesOf(schema)?.reduce((kinds, type) => kinds | BITS[type], schema.$bigint ? BIGINT : 0) ?? ANY
