/** How deep a value has to be, which shows the way out of a recursive schema. */
import type { Linked, LinkedRules } from '../../validator/format'
import { conjunctsOf } from '../../validator/parts'
import { allows } from './parts'

/** Stands for anything deeper too, and for a schema that has no end. */
const HIGHEST = 12

const answers = /* @__PURE__ */ new WeakMap<LinkedRules, boolean[]>()

function requiredIn(part: LinkedRules): Linked[] {
  const { type, required = [], properties = {}, $only = {}, minItems, items = true } = part
  if (type && allows(part, 'null')) return []
  if (type === 'array') return minItems ? (part.prefixItems ?? [items]) : []
  return required
    .filter((name) => Object.hasOwn(properties, name) && !Object.hasOwn($only, name))
    .map((name) => properties[name] as Linked)
}

function endsWithin(schema: Linked, levels: number): boolean {
  if (typeof schema === 'boolean') return schema
  const known = answers.get(schema) ?? []
  answers.set(schema, known)
  const ends = (part: Linked): boolean => endsWithin(part, levels)
  known[levels] ??=
    (levels > 0
      ? requiredIn(schema).every((member) => endsWithin(member, levels - 1))
      : !schema.properties && !schema.items && schema.type !== 'object') &&
    conjunctsOf(schema).every(ends) &&
    (schema.anyOf?.some(ends) ?? true) &&
    (schema.oneOf?.some(ends) ?? true)
  return known[levels]
}

export function heightOf(schema: Linked): number {
  let levels = 0
  while (levels < HIGHEST && !endsWithin(schema, levels)) levels++
  return levels
}
