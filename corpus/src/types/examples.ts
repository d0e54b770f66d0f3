import { type Node, resolve } from '../openapi'
import { childrenOf, declarationsOf, isLeftOut, namesOf, readingsOf, type Side } from './readings'

/** The examples of a media type and of its schema. */
export function examplesOf(document: Node, media: Node): unknown[] {
  const schema = resolve(document, media.schema)
  const named = Object.values(media.examples ?? {}).map((one) => resolve(document, one).value)
  const listed = Array.isArray(schema.examples) ? schema.examples : []
  return [media.example, ...named, schema.example, ...listed].filter((one) => one !== undefined)
}

/** The type of just this value, less the keys that its schema does not describe for this side. */
export function literalType(document: Node, schemas: Node[], value: unknown, side: Side): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const parts = [...new Set(schemas.flatMap((one) => readingsOf(document, [one]).flat()))]
  if (Array.isArray(value)) {
    const items = childrenOf(parts, 'items')
    return `[${value.map((item) => literalType(document, items, item, side)).join(', ')}]`
  }
  const names = namesOf(parts)
  const isClosed = names.length > 0 && !parts.some((part) => part.additionalProperties)
  const members = Object.entries(value).flatMap(([name, member]) => {
    if (isClosed && !names.includes(name)) return []
    const declared = declarationsOf(parts, name)
    const inner = declared.length > 0 ? declared : childrenOf(parts, 'additionalProperties')
    const isDropped =
      declared.length > 0 && declared.every((one) => isLeftOut(document, [one], side))
    return isDropped
      ? []
      : [`${JSON.stringify(name)}: ${literalType(document, inner, member, side)}`]
  })
  return `{ ${members.join('; ')} }`
}
