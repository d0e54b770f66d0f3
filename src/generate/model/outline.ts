/** Rough answers about a schema, for choosing how to send a value. Each covers all branches. */
import type { Shape } from '../../core/hints/table'
import { partsOf } from './composition'
import { anyOf, derive, type Schema, type Side } from './schema'
import { propertiesOn } from './sides'

function declaredShapes(part: Schema): Shape[] {
  const types = part.types?.filter((type) => type !== 'null') ?? []
  if (types.length > 0) {
    return types.map((type) => (type === 'array' || type === 'object' ? type : 'text'))
  }
  if (part.items || part.prefixItems) return ['array']
  if (part.properties || part.additionalProperties) return ['object']
  return []
}

/** The shapes that a value of this schema can have: all of them, where it does not say. */
export function shapesOf(schema: Schema): Shape[] {
  const shapes = new Set(partsOf(schema).flatMap(declaredShapes))
  return shapes.size > 0 ? [...shapes] : ['text', 'array', 'object']
}

/** The properties of an object schema, with every schema that each may have. */
export function possibleProperties(schema: Schema, side?: Side): Map<string, Schema> {
  const declared = new Map<string, Schema[]>()
  for (const part of partsOf(schema)) {
    for (const [name, property] of side ? propertiesOn(part, side) : (part.properties ?? [])) {
      declared.set(name, [...(declared.get(name) ?? []), property])
    }
  }
  return new Map(Array.from(declared, ([name, schemas]) => [name, anyOf(schemas)]))
}

export function possibleItems(schema: Schema): Schema {
  const items = partsOf(schema).flatMap((part) => [part.items ?? [], part.prefixItems ?? []].flat())
  return items.length > 0 ? anyOf(items) : derive()
}

/** Whether the document describes bytes, even where the media type makes them text. */
export const isBinary = (schema: Schema): boolean =>
  partsOf(schema).some(
    (part) => part.format === 'binary' || (part.contentMediaType && !part.contentEncoding),
  )

export const mayBeFile = (schema: Schema): boolean => partsOf(schema).some(({ isFile }) => isFile)

export const holdsFiles = (field: Schema): boolean =>
  isBinary(field) || isBinary(possibleItems(field))

export const hasFileField = (schema: Schema): boolean =>
  [...possibleProperties(schema).values()].some(holdsFiles)
