// Rough answers about a generated schema, for reading text. Each covers all of its branches.
import type { JsonType, Linked, LinkedRules } from '../validator/format'

export interface Outline {
  /** The schema, and every schema that may describe the same value. */
  parts: LinkedRules[]
  /** Empty if the schema does not say. */
  kinds: Set<JsonType>
  properties: Map<string, Linked>
  /** The schema of the other properties, if it has one. */
  others: Linked | undefined
  items: Linked
  prefixItems: Linked[] | undefined
}

function partsOf(schema: Linked): LinkedRules[] {
  // A Set visits what is added during the loop.
  const found = new Set([schema])
  for (const part of found) {
    if (typeof part === 'boolean') continue
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = part
    const inner = [$ref?.(), ...allOf, ...anyOf, ...oneOf, part.then, part.else]
    for (const one of [...inner, ...Object.values(dependentSchemas)]) if (one) found.add(one)
  }
  return [...found].filter((part) => typeof part === 'object')
}

const kindOf = (value: unknown): JsonType =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType)

function kindsOf(part: LinkedRules): JsonType[] {
  if (part.type) return [part.type].flat().map((type) => (type === 'integer' ? 'number' : type))
  if (part.$integers) return ['number', ...(part.enum ?? []).map(kindOf)]
  if (part.enum) return part.enum.map(kindOf)
  if (part.items || part.prefixItems) return ['array']
  return part.properties || part.additionalProperties ? ['object'] : []
}

const either = (schemas: Linked[]): Linked | undefined =>
  schemas.length > 1 ? { anyOf: schemas } : schemas[0]

function draw(schema: Linked): Outline {
  const parts = partsOf(schema)
  const declared = new Map<string, Linked[]>()
  for (const [name, property] of parts.flatMap((part) => Object.entries(part.properties ?? {}))) {
    declared.set(name, [...(declared.get(name) ?? []), property])
  }
  const others = parts.flatMap((part) => [
    ...Object.values(part.patternProperties ?? {}),
    ...[part.additionalProperties || [], part.unevaluatedProperties || []].flat(),
  ])
  return {
    parts,
    kinds: new Set(parts.flatMap(kindsOf)),
    properties: new Map(Array.from(declared, ([name, list]) => [name, either(list) ?? true])),
    others: either(others),
    items: either(parts.flatMap(({ items }) => items || [])) ?? true,
    prefixItems: parts.find(({ prefixItems }) => prefixItems)?.prefixItems,
  }
}

const outlines = /* @__PURE__ */ new WeakMap<LinkedRules, Outline>()

export function outlineOf(schema: Linked): Outline {
  if (typeof schema === 'boolean') return draw(schema)
  if (!outlines.has(schema)) outlines.set(schema, draw(schema))
  return outlines.get(schema) as Outline
}

export function memberOf(schema: Linked, name: string): Linked {
  const { properties, others } = outlineOf(schema)
  return properties.get(name) ?? others ?? true
}

export function itemOf(schema: Linked, index: number): Linked {
  const { prefixItems, items } = outlineOf(schema)
  return prefixItems?.[index] ?? items
}

export const mayBeFile = (schema: Linked): boolean =>
  outlineOf(schema).parts.some(({ $as }) => $as === 'file')
