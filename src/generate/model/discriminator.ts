/** What a `discriminator` says: which property is the tag, and which of its values name a schema. */
import { isObject, member } from '../document/openapi/json'
import { entriesOf, itemsOf } from '../document/openapi/operations'
import { formatPointer } from '../document/openapi/pointer'
import { choicesOf, conjunctsOf, partsOf } from './composition'
import type { References } from './read-schema'
import type { NamedSchema, Schema } from './schema'
import { compilePattern, type Kind } from './values'

export function tagNameOf({ source: { discriminator } }: Schema): string | undefined {
  const name = isObject(discriminator) ? discriminator.propertyName : discriminator
  return typeof name === 'string' ? name : undefined
}

/** The named schema that a branch stands for, then those that it is only another name of. */
function namesOf({ ref, allOf = [], anyOf, source }: Schema): NamedSchema[] {
  if (ref) return [ref, ...(ref.schema.properties ? [] : namesOf(ref.schema))]
  const parts = anyOf?.[0]?.source === source ? anyOf.slice(0, 1) : allOf
  return parts.length === 1 ? namesOf(parts[0] as Schema) : []
}

/** The keys for a branch in the first of `holders` whose mapping has any. */
export function keysFor(branch: Schema, holders: Schema[]): string[] {
  for (const { source } of holders) {
    const mapping = entriesOf(member(source.discriminator, 'mapping'))
    for (const { key } of namesOf(branch)) {
      const pointer = formatPointer(['components', 'schemas', key])
      const keys = mapping.filter(([, target]) => target === pointer).map(([text]) => text)
      if (keys.length > 0) return keys
    }
  }
  return []
}

/** A mapping's keys are text, whatever the property holds. */
export function valuesForKey(key: string, kinds: Kind[] = ['string']): unknown[] {
  return kinds.flatMap((kind): unknown[] => {
    if (kind === 'string') return [key]
    if (kind === 'number') return key.trim() && Number.isFinite(Number(key)) ? [Number(key)] : []
    return kind === 'boolean' && /^(true|false)$/.test(key) ? [key === 'true'] : []
  })
}

/** The name of a branch's schema, which is its tag unless the document shows otherwise. */
export function implicitTag(branch: Schema, name: string, property: Schema): string[] {
  const [named] = namesOf(branch)
  const isUnion = conjunctsOf(branch).some((part) =>
    choicesOf(part).some(({ length }) => length > 1),
  )
  if (!named || named.isInvented || isUnion) return []
  const breaksPattern = partsOf(property).some(
    ({ pattern }) => pattern !== undefined && compilePattern(pattern)?.test(named.key) === false,
  )
  // What a shared parent shows is about some other child.
  const own = [named.schema, ...(named.schema.allOf ?? [])]
  const shown = own.flatMap(({ source, properties }) => {
    const declared = properties?.get(name)?.source
    return [declared?.default, declared?.example, member(source.example, name)]
  })
  const showsOther = shown.some((value) => value !== undefined && value !== named.key)
  return breaksPattern || showsOther ? [] : [named.key]
}

export type TagValues = Map<NamedSchema, Map<string, string[]>>

/** The texts that discriminators give each named schema, in all unions together. */
export function tagValuesOf(schemas: Schema[], references: References): TagValues {
  const found: TagValues = new Map()
  for (const schema of schemas) {
    const name = tagNameOf(schema)
    if (name === undefined) continue
    const mapping = entriesOf(member(schema.source.discriminator, 'mapping'))
    const unmapped = itemsOf(schema.source.oneOf)
      .map((branch) => member(branch, '$ref'))
      .filter((pointer) => !mapping.some(([, target]) => target === pointer))
    for (const [key, pointer] of [
      ...mapping,
      ...unmapped.map((one) => [undefined, one] as const),
    ]) {
      const named = references.get(pointer as string)
      if (!named) continue
      const tags = found.get(named) ?? new Map<string, string[]>()
      found.set(named, tags.set(name, [...new Set([...(tags.get(name) ?? []), key ?? named.key])]))
    }
  }
  return found
}
