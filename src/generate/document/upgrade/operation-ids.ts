import type { Warn } from '../../error'
import type { JsonObject } from '../openapi/json'
import { formatPointer } from '../openapi/pointer'

export interface OperationPlace {
  operation: JsonObject
  keys: readonly string[]
}

const SECTION_ORDER = ['paths', 'webhooks', 'components']

/** By section, path and method, so that the document's own order does not matter. */
const rankOf = ({ keys: [section = '', ...rest] }: OperationPlace): string =>
  [SECTION_ORDER.indexOf(section), ...rest].join('\n')

/** Types are keyed by operationId, so only one operation may keep each. */
export function releaseDuplicateIds(operations: OperationPlace[], warn: Warn): void {
  const taken = new Set<unknown>()
  for (const { operation, keys } of operations.sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1))) {
    const id = operation.operationId
    if (id && taken.has(id)) {
      delete operation.operationId
      // A reusable path item repeats the ids of the paths that use it.
      if (keys[0] === 'components') continue
      warn(`${formatPointer(keys)}: operationId "${id}" is taken, so it is ignored.`)
    }
    taken.add(id)
  }
}
