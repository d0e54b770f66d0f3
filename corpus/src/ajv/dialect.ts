// What OpenAPI adds to a schema, said in JSON Schema 2020-12.
import type { Node } from '../openapi'
import { declarationsOf, isLeftOut, readingsOf, type Side } from '../types/readings'

const BOUNDS = Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })

export function withoutDialect(schema: Node): Node {
  const { nullable, id, $id, $schema, example, examples, ...copy } = schema
  for (const [flag, bound] of BOUNDS) {
    if (typeof copy[flag] === 'boolean') copy[flag] = copy[flag] ? copy[bound] : undefined
  }
  return nullable ? { anyOf: [{ type: 'null' }, copy] } : copy
}

/** A request need not hold a `readOnly` property, nor a reply a `writeOnly` one. */
export function onSide(document: Node, schema: Node, around: Node[], side: Side): Node {
  if (!Array.isArray(schema.required)) return schema
  const parts = [...new Set(readingsOf(document, [...around, schema]).flat())]
  const required = schema.required.filter(
    (name) => !isLeftOut(document, declarationsOf(parts, name), side),
  )
  return { ...schema, required }
}
