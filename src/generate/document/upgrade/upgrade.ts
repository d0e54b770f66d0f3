import type { Warn } from '../../error'
import type { Shape } from '../openapi/grammar'
import type { JsonObject } from '../openapi/json'
import { walk } from '../openapi/walk'
import { type OperationPlace, releaseDuplicateIds } from './operation-ids'
import { declarePathParameters } from './path-parameters'
import { convertSwagger } from './swagger/convert'
import { dropUnsupported } from './unsupported'

const TEXT_FIELDS = ['title', 'summary', 'description', 'operationId', 'name']

/**
 * Brings a loaded document, in place, to the one form that the later steps rely on. `hide` runs
 * first, so that what it removes gives no warning and claims no `operationId`.
 */
export async function upgrade(
  document: JsonObject,
  url: URL,
  warn: Warn,
  hide: (part: JsonObject) => void,
): Promise<void> {
  if (document.openapi === undefined) {
    // The conversion drops the marks of parameters, responses and headers.
    hide({ paths: document.paths })
    await convertSwagger(document, url, warn)
  }
  hide(document)

  const operations: OperationPlace[] = []
  walk(document, (node, shape, keys) => {
    if (typeof shape !== 'string') return dropExtensions(node, shape)
    restoreText(node)
    dropUnsupported(document, node, shape, keys, warn)
    if (shape === 'operation') operations.push({ operation: node, keys })
  })
  releaseDuplicateIds(operations, warn)
  declarePathParameters(document, warn)
}

/** YAML reads `title: 2024` as a number, and `title:` as null. */
function restoreText(node: JsonObject): void {
  for (const field of TEXT_FIELDS) {
    const value = node[field]
    if (typeof value === 'number' || typeof value === 'boolean') node[field] = String(value)
    else if (value === null) delete node[field]
  }
}

/** Left in, an `x-` key would be taken for a path or a status. */
function dropExtensions(map: JsonObject, shape: Exclude<Shape, string>): void {
  if (!('extensible' in shape)) return
  for (const key of Object.keys(map)) if (key.startsWith('x-')) delete map[key]
}
