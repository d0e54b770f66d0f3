import type { Warn } from '../../error'
import type { Kind } from '../openapi/grammar'
import type { JsonObject } from '../openapi/json'
import { dereference } from '../openapi/operations'
import { formatPointer } from '../openapi/pointer'

/** Fields that would change a client, and that the generator cannot follow. */
const UNSUPPORTED: Partial<Record<Kind, string[]>> = {
  document: ['$self', 'x-ms-paths', 'x-ms-parameterized-host'],
  pathItem: ['additionalOperations'],
  mediaType: ['prefixEncoding', 'itemEncoding'],
  encoding: ['encoding', 'prefixEncoding', 'itemEncoding'],
  discriminator: ['defaultMapping'],
}
const LOCATIONS: unknown[] = ['path', 'query', 'header', 'cookie']

/** Removes from one object what no later step understands, and says so. */
export function dropUnsupported(
  document: JsonObject,
  node: JsonObject,
  kind: Kind,
  keys: readonly string[],
  warn: Warn,
): void {
  for (const field of UNSUPPORTED[kind] ?? []) {
    if (node[field] === undefined) continue
    delete node[field]
    warn(`${formatPointer([...keys, field])}: this is not supported, so it is skipped.`)
  }

  if ((kind !== 'pathItem' && kind !== 'operation') || !Array.isArray(node.parameters)) return
  node.parameters = node.parameters.filter((parameter, index) => {
    const { name, in: location } = dereference(document, parameter)
    if (name !== undefined && LOCATIONS.includes(location)) return true
    const reason =
      name === undefined || location === undefined
        ? 'this parameter lacks "name" or "in"'
        : `"in: ${location}" is not supported`
    warn(`${formatPointer([...keys, 'parameters', String(index)])}: ${reason}, so it is skipped.`)
    return false
  })
}
