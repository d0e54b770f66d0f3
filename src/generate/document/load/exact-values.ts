import { member } from '../openapi/json'
import type { Place } from './resolver'

function hasUnsafeNumber(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER
  return typeof value === 'object' && value !== null && Object.values(value).some(hasUnsafeNumber)
}

/** The value at a place, with a `bigint` for each integer that a number would round. */
export function exactValueAt({ source, keys, value }: Place): unknown {
  if (!hasUnsafeNumber(value)) return value
  return structuredClone(keys.reduce<unknown>(member, source.exactValue())) ?? value
}
