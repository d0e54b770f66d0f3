import type { Shape } from '../../hints/table.js'
import type { JsonObject } from '../document/openapi/json.js'
import { dereference, entriesOf, itemsOf } from '../document/openapi/operations.js'

/** A schema and every schema that it is composed of, dereferenced. */
export function partsOf(document: JsonObject, schema: unknown): JsonObject[] {
  const parts = new Set([dereference(document, schema)])
  // A Set visits what is added during the loop, and each schema of a cycle once.
  for (const { allOf, anyOf, oneOf } of parts) {
    for (const part of [allOf, anyOf, oneOf].flatMap(itemsOf))
      parts.add(dereference(document, part))
  }
  return [...parts]
}

function declaredShapes(part: JsonObject): Shape[] {
  const types = [part.type ?? []].flat().filter((type) => type !== 'null')
  if (types.length > 0)
    return types.map((type) => (type === 'array' || type === 'object' ? type : 'text'))
  if (part.items || part.prefixItems) return ['array']
  if (part.properties || part.additionalProperties) return ['object']
  return []
}

/** The shapes that a value of this schema can have: all of them, where it does not say. */
export function shapesOf(document: JsonObject, schema: unknown): Shape[] {
  const shapes = new Set(partsOf(document, schema).flatMap(declaredShapes))
  return shapes.size > 0 ? [...shapes] : ['text', 'array', 'object']
}

/** The properties of an object schema, with every schema that each may have. */
export function propertiesOf(document: JsonObject, schema: unknown): Map<string, JsonObject> {
  const properties = new Map<string, { anyOf: unknown[] }>()
  for (const part of partsOf(document, schema)) {
    for (const [name, property] of entriesOf(part.properties)) {
      properties.set(name, { anyOf: [...(properties.get(name)?.anyOf ?? []), property] })
    }
  }
  return properties
}

export const isBinary = (document: JsonObject, schema: unknown): boolean =>
  partsOf(document, schema).some(
    (part) =>
      part.format === 'binary' ||
      part.type === 'file' ||
      (part.contentMediaType && !part.contentEncoding),
  )

export const hasFileField = (document: JsonObject, schema: unknown): boolean =>
  [...propertiesOf(document, schema).values()].some((property) =>
    partsOf(document, property).some(
      (part) => isBinary(document, part) || isBinary(document, part.items),
    ),
  )
