import { METHODS } from './grammar'
import { isObject, type JsonObject, member } from './json'
import { parsePointer } from './pointer'

/** One operation of a loaded document, with what it inherits from its path. */
export interface OperationEntry {
  path: string
  method: string
  operation: JsonObject
  pathItem: JsonObject
  /** Dereferenced. The operation's own replace the path's of the same name and location. */
  parameters: JsonObject[]
}

/** Follows `$ref`s to the object that they stand for. Anything else, a loop included, gives `{}`. */
export function dereference(document: JsonObject, node: unknown): JsonObject {
  const seen = new Set<unknown>()
  let current = node
  while (isObject(current) && typeof current.$ref === 'string') {
    if (seen.has(current)) return {}
    seen.add(current)
    current = parsePointer(current.$ref).reduce<unknown>(member, document)
  }
  return isObject(current) ? current : {}
}

export const entriesOf = (map: unknown): [string, unknown][] =>
  isObject(map) ? Object.entries(map) : []

export const itemsOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : [])

export function listOperations(document: JsonObject): OperationEntry[] {
  return entriesOf(document.paths).flatMap(([path, item]) => {
    const pathItem = dereference(document, item)
    return METHODS.flatMap((method) => {
      const operation = pathItem[method]
      if (!isObject(operation)) return []
      const byPlace = new Map(
        [...itemsOf(pathItem.parameters), ...itemsOf(operation.parameters)]
          .map((parameter) => dereference(document, parameter))
          .map((parameter) => [`${parameter.in} ${parameter.name}`, parameter]),
      )
      return { path, method, operation, pathItem, parameters: [...byPlace.values()] }
    })
  })
}
