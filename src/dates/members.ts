/** Which schemas describe the members of a value. */
import { isRaw } from '../core/request/kinds'
import type { Linked, LinkedRules } from '../validator/format'
import { isDate } from './text'

export type Key = string | number
export type Container = Record<Key, unknown>

/** Whether this is a list or a record, and no date or file. */
export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null && !isDate(value) && !isRaw(value)

export const keysOf = (value: Container): Iterable<Key> =>
  Array.isArray(value) ? value.keys() : Object.keys(value)

const patterns = /* @__PURE__ */ new Map<string, RegExp | undefined>()

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

function matches(source: string, key: string): boolean {
  // Documents escape characters that the Unicode flag forbids to escape.
  if (!patterns.has(source)) patterns.set(source, compile(source, 'u') ?? compile(source, ''))
  return patterns.get(source)?.test(key) ?? false
}

/** What `rules` itself says of a member. As in the types, a name counts before a pattern. */
export function describe(rules: LinkedRules, key: Key): Linked | undefined {
  if (typeof key === 'number') return rules.prefixItems?.[key] ?? rules.items
  const { properties, patternProperties } = rules
  if (properties && Object.hasOwn(properties, key)) return properties[key]
  const matching = patternProperties
    ? Object.entries(patternProperties).filter(([pattern]) => matches(pattern, key))
    : []
  if (matching.length > 1) return { allOf: matching.map(([, schema]) => schema) }
  return matching[0]?.[1] ?? rules.additionalProperties
}

/** What the parts of one schema together say of a member. */
export function describeAll(parts: readonly LinkedRules[], key: Key): Linked[] {
  const found: Linked[] = []
  for (const part of parts) {
    const schema = describe(part, key)
    if (schema !== undefined) found.push(schema)
  }
  if (found.length > 0) return found
  for (const part of parts) {
    const rest = typeof key === 'number' ? part.unevaluatedItems : part.unevaluatedProperties
    if (rest) found.push(rest)
  }
  return found
}

/** The schemas that a value has to meet along with `rules`. */
export const conjunctsOf = ({ $ref, allOf = [] }: LinkedRules): Linked[] =>
  $ref ? [$ref(), ...allOf] : allOf

export const unionsOf = ({ anyOf, oneOf }: LinkedRules): Linked[][] =>
  [anyOf, oneOf].filter((branches) => branches !== undefined)
