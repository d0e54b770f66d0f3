import { type Shape, shapeOfMember } from './grammar'
import { isObject, type JsonObject } from './json'

/** It returns `false` to leave out what is inside `node`. */
export type Visitor = (node: JsonObject, shape: Shape, keys: readonly string[]) => unknown

/** Visits each object and map of a loaded document, parents first. It follows no `$ref`. */
export function walk(document: JsonObject, visit: Visitor): void {
  const descend = (node: unknown, shape: Shape, keys: readonly string[]): void => {
    if (typeof node !== 'object' || node === null) return
    if (isObject(node) && visit(node, shape, keys) === false) return
    for (const key of Object.keys(node)) {
      const value = (node as JsonObject)[key]
      const memberShape = shapeOfMember(shape, key, value)
      if (memberShape) descend(value, memberShape, [...keys, key])
    }
  }
  descend(document, 'document', [])
}
