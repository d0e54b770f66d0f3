import { isJson } from '../../../media-types.js'
import type { JsonObject } from '../../document/openapi/json.js'
import { walk } from '../../document/openapi/walk.js'
import { mediaOf } from '../../model/media.js'
import { shapesOf } from '../../model/schemas.js'
import { breakCycles } from './cycles.js'
import { describeEvents } from './events.js'
import { markFiles } from './files.js'
import { allowsUnsafeInteger, isolateInteger } from './integers.js'
import { hoistAccess, normaliseSchema, spellNullAsType } from './schemas.js'

export interface Prepared {
  /** Whether some property is `readOnly` or `writeOnly`. */
  hasAccessRules: boolean
  /** Pointers to the schemas that are among their own items. */
  selfContaining: string[]
}

/** The standard has these come from the media types and the security schemes. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i

/** Rewrites a document, in place, so that openapi-typescript gives the types that it means. */
export function prepare(
  document: JsonObject,
  formats: ReadonlyMap<string, string>,
  hasBigints: boolean,
): Prepared {
  // No $ref leads here once the document is loaded.
  delete document.$defs

  describeEvents(document)

  const schemas: JsonObject[] = []
  const mediaTypes: JsonObject[] = []
  const parameters: JsonObject[] = []
  walk(document, (node, shape) => {
    if (shape === 'schema') schemas.push(node)
    else if (shape === 'mediaType') mediaTypes.push(node)
    else if (shape === 'parameter') parameters.push(node)
  })

  for (const parameter of parameters) prepareParameter(document, parameter)
  for (const media of mediaTypes) {
    if (media.itemSchema !== undefined) media.schema = { type: 'array', items: media.itemSchema }
  }
  const hasAccessRules = schemas.filter((schema) => hoistAccess(document, schema)).length > 0
  for (const schema of schemas) normaliseSchema(schema)
  const copies = markFiles(document, schemas)
  for (const schema of [...schemas, ...copies]) {
    if (formats.has(schema.format as string)) spellNullAsType(schema)
    else if (hasBigints && allowsUnsafeInteger(schema)) isolateInteger(schema)
  }
  return { hasAccessRules, selfContaining: breakCycles(document) }
}

function prepareParameter(document: JsonObject, parameter: JsonObject): void {
  if (parameter.in === 'header' && IGNORED_HEADERS.test(String(parameter.name))) {
    parameter.required = false
  }
  // openapi-typescript types every parameter that has `content` as a string.
  const [media] = mediaOf(document, parameter)
  if (!media) return
  const { schema = {} } = media.object
  const isEncodable =
    isJson(media.type) || shapesOf(document, schema).every((shape) => shape === 'text')
  if (isEncodable) parameter.schema = schema
}
