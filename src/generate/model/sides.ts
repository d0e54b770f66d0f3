/** `readOnly` and `writeOnly`: which properties only requests, or only replies, carry. */
import { conjunctsOf, isComposed, partsOf, rewriteParts } from './composition'
import {
  isBareReference,
  type NamedSchema,
  referencesOf,
  type Schema,
  type Side,
  treesOf,
} from './schema'

/** Whether `side` carries a property that `schema` declares or requires. */
export const isCarried = (schema: Schema, name: string, side: Side): boolean =>
  (schema.oneSided?.get(name) ?? side) === side

export const propertiesOn = (schema: Schema, side: Side): [string, Schema][] =>
  [...(schema.properties ?? [])].filter(([name]) => isCarried(schema, name, side))

export const requiredOn = (schema: Schema, side: Side): string[] =>
  schema.required?.filter((name) => isCarried(schema, name, side)) ?? []

function onlySideOf(property: Schema): Side | undefined {
  const parts = conjunctsOf(property)
  // The nearest word counts, so `readOnly: false` beside a reference undoes what that says.
  const says = (flag: string): boolean =>
    parts.find(({ source }) => typeof source[flag] === 'boolean')?.source[flag] === true
  const isReadOnly = says('readOnly')
  if (isReadOnly === says('writeOnly')) return undefined
  return isReadOnly ? 'reply' : 'request'
}

/** What one part says of a property holds in each other part that declares or requires it. */
function shareAmongParts(schema: Schema): void {
  const conjuncts = conjunctsOf(schema)
  const known = new Map(conjuncts.flatMap(({ oneSided }) => [...(oneSided ?? [])]))
  for (const name of conjuncts.flatMap(({ required }) => required ?? [])) {
    if (known.has(name)) continue
    const declarers = partsOf(schema).filter(({ properties }) => properties?.has(name))
    const [side, ...others] = new Set(declarers.map(({ oneSided }) => oneSided?.get(name)))
    if (side && others.length === 0) known.set(name, side)
  }
  if (known.size === 0) return

  rewriteParts(schema, (part) => {
    const missing = [...known].filter(
      ([name]) =>
        !part.oneSided?.has(name) && (part.properties?.has(name) || part.required?.includes(name)),
    )
    if (missing.length === 0) return part
    return { ...part, oneSided: new Map([...(part.oneSided ?? []), ...missing]) }
  })
}

/** Sets `oneSided`. `schemas` has parents first. Tells whether any property is one-sided. */
export function markSides(schemas: Schema[]): boolean {
  let hasAny = false
  for (const schema of schemas) {
    for (const [name, property] of schema.properties ?? []) {
      const side = onlySideOf(property)
      if (!side) continue
      schema.oneSided = (schema.oneSided ?? new Map()).set(name, side)
      hasAny = true
    }
  }
  const composed = hasAny ? schemas.filter((one) => isComposed(one) && !isBareReference(one)) : []
  for (const schema of composed.reverse()) shareAmongParts(schema)
  return hasAny
}

/** The named schemas in which, at any depth, some schema passes `test`. */
export function namedReaching(
  named: readonly NamedSchema[],
  test: (schema: Schema) => unknown,
): Set<NamedSchema> {
  const found = new Set(named.filter(({ schema }) => [...treesOf([schema])].some(test)))
  if (found.size === 0) return found
  const users = new Map<NamedSchema, NamedSchema[]>(named.map((one) => [one, []]))
  for (const one of named)
    for (const target of referencesOf(one.schema)) users.get(target)?.push(one)
  for (const one of found) for (const user of users.get(one) ?? []) found.add(user)
  return found
}
