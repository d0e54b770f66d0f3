import type { Schema } from './schema'

/** Whether JSON text keeps it. YAML also has `.inf`, and a large integer is read as a `bigint`. */
function isPlainJson(value: unknown, around: unknown[] = []): boolean {
  if (typeof value === 'number') return Number.isFinite(value)
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean'
  if (value === null) return true
  const inside = [...around, value]
  return !around.includes(value) && Object.values(value).every((one) => isPlainJson(one, inside))
}

/** The values that a schema shows: its examples, then its default. None is checked against it. */
export function examplesOf({ source }: Schema): unknown[] {
  const listed: unknown[] = Array.isArray(source.examples) ? source.examples : []
  return [source.example, ...listed, source['x-example'], source.default].filter((one) =>
    isPlainJson(one),
  )
}
