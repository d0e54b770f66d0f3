// Most documents give examples of single properties only. This puts them together.
import { isRecord, type Node } from '../openapi'
import {
  childrenOf,
  declarationsOf,
  kindsOf,
  namesOf,
  readingsOf,
  requiredOf,
  valuesOf,
} from '../types/readings'
import type { Pick } from './random'

/** Below this depth only required properties are filled, and below twice this depth none. */
const FULL_DEPTH = 3

/** A value that is likely to meet the schemas, by one branch of each union. It keeps to their edges. */
export function assemble(document: Node, schemas: Node[], pick: Pick, depth = 0): unknown {
  const reading = pick(readingsOf(document, schemas)) ?? []
  const said = (keyword: string): Node[string] => reading.find((part) => keyword in part)?.[keyword]
  const child = (inner: Node[]): unknown => assemble(document, inner, pick, depth + 1)
  const listed = valuesOf(reading)
  if (listed?.length) return pick(listed)

  const kind = pick(kindsOf(reading) ?? []) ?? (said('items') ? 'array' : 'string')
  if (kind === 'array') {
    const length = Math.min(said('minItems') ?? Number(depth <= FULL_DEPTH), 5)
    return depth > 2 * FULL_DEPTH
      ? []
      : Array.from({ length }, () => child(childrenOf(reading, 'items')))
  }
  if (kind === 'object') {
    if (depth > 2 * FULL_DEPTH) return {}
    const required = requiredOf(reading)
    const names = namesOf(reading)
    // Fewer at each level, or a richly linked model would fill megabytes.
    const optional =
      depth < FULL_DEPTH ? Array.from({ length: 12 >> depth }, () => pick(names)) : []
    const members = names
      .filter((name) => required.includes(name) || optional.includes(name))
      .map((name) => [name, child(declarationsOf(reading, name))])
    const extra = said('additionalProperties')
    if (isRecord(extra) && depth < FULL_DEPTH) members.push(['extra', child([extra])])
    const tag = said('discriminator')
    const keys = Object.keys(tag?.mapping ?? {})
    const value = Object.fromEntries(members)
    const isTagOpen = keys.length > 0 && !valuesOf(declarationsOf(reading, tag.propertyName))
    return isTagOpen ? { ...value, [tag.propertyName]: pick(keys) } : value
  }
  const shown = said('example') ?? said('default')
  if (typeof shown === kind) return shown
  if (kind === 'number') return pick([said('minimum'), said('maximum')]) ?? said('minimum') ?? 1
  if (kind === 'boolean') return pick([true, false])
  if (kind === 'null') return null
  const length = pick([said('minLength'), said('maxLength')]) ?? said('minLength') ?? 1
  return 'a'.repeat(Math.min(length, 300))
}
