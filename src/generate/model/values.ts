import { isObject } from '../document/openapi/json'

/** What JavaScript can tell apart: an integer is a number. */
export type Kind = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object'

export function kindOfValue(value: unknown): Kind {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  return typeof value === 'bigint' ? 'number' : (typeof value as Kind)
}

/** Equality of JSON values. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]))
  }
  if (!isObject(a) || !isObject(b)) return a === b
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameValue(a[key], b[key]))
  )
}

export const hasValue = (values: readonly unknown[], value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? values.some((other) => isSameValue(other, value))
    : values.includes(value)

/** A `pattern` as JavaScript reads it, or `undefined` if it cannot. */
export function compilePattern(pattern: string): RegExp | undefined {
  // Unicode mode is what the standard asks for, but it refuses common escapes such as `\_`.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags)
    } catch {}
  }
  return undefined
}
