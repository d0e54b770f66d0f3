/**
 * Decides which schemas are files. Only a whole body or a part of a multipart body can be one:
 * JSON, forms and parameters carry text, whatever the format says.
 */
import { isForm, isJson, isText } from '../../../media-types.js'
import { isObject, type JsonObject } from '../../document/openapi/json.js'
import { dereference, entriesOf, itemsOf } from '../../document/openapi/operations.js'
import { walk } from '../../document/openapi/walk.js'
import { COMPOSITIONS, targetOf } from './schemas.js'

/** Where a schema stands. A `field` is one of a multipart body, and may be a list of files. */
type Position = 'text' | 'file' | 'multipart' | 'field'

interface Use {
  holder: JsonObject
  position: Position
}

function describesFile({ type, format, contentMediaType, contentEncoding }: JsonObject): boolean {
  const types = [type ?? []].flat()
  if (types.length > 0 && !types.includes('string')) return false
  if (format === 'binary') return true
  if (typeof contentMediaType !== 'string' || contentEncoding || format) return false
  return types.length === 0 || !(isJson(contentMediaType) || isText(contentMediaType))
}

function positionIn(mediaType: string): Position {
  if (/^multipart\//i.test(mediaType)) return 'multipart'
  return isForm(mediaType) || (isJson(mediaType) && !mediaType.includes('*/')) ? 'text' : 'file'
}

function listUses(document: JsonObject): Use[] {
  const uses: Use[] = []
  walk(document, (node, shape) => {
    const isValue = shape === 'parameter' || shape === 'header'
    if (isValue) uses.push({ holder: node, position: 'text' })
    if (!isValue && shape !== 'requestBody' && shape !== 'response') return
    for (const [type, media] of entriesOf(node.content)) {
      const holder = dereference(document, media)
      uses.push({ holder, position: isValue ? 'text' : positionIn(type) })
    }
  })
  return uses
}

/** `schema` with `change` applied to each schema directly in it: a copy if any of them changed. */
function mapChildren(
  schema: JsonObject,
  position: Position,
  change: (child: unknown, position: Position) => unknown,
): JsonObject {
  const field = position === 'multipart' ? 'field' : 'text'
  const item = position === 'field' || position === 'multipart' ? 'file' : 'text'
  let result = schema
  const mapOne = (keyword: string, at: Position): void => {
    const changed = change(schema[keyword], at)
    if (changed !== schema[keyword]) result = { ...result, [keyword]: changed }
  }
  const mapEach = (keyword: string, at: Position): void => {
    const isList = Array.isArray(schema[keyword])
    const before = isList ? [...itemsOf(schema[keyword]).entries()] : entriesOf(schema[keyword])
    const after = before.map(([key, child]) => [key, change(child, at)] as const)
    if (after.every(([, child], index) => child === before[index]?.[1])) return
    const changed = isList ? after.map(([, child]) => child) : Object.fromEntries(after)
    result = { ...result, [keyword]: changed }
  }

  for (const keyword of COMPOSITIONS) mapEach(keyword, position)
  mapEach('properties', field)
  mapEach('patternProperties', field)
  mapOne('additionalProperties', field)
  mapEach('prefixItems', item)
  if (Array.isArray(schema.items)) mapEach('items', item)
  else mapOne('items', item)
  return result
}

/** The schemas that some use reads as text. */
function findText(document: JsonObject, uses: Use[]): Set<unknown> {
  const seen: Record<Position, Set<unknown>> = {
    text: new Set(),
    file: new Set(),
    multipart: new Set(),
    field: new Set(),
  }
  // A queue, since a chain of references can be longer than the call stack.
  const queue: [JsonObject, Position][] = []
  const add = (schema: unknown, position: Position): unknown => {
    if (isObject(schema) && !seen[position].has(schema)) {
      seen[position].add(schema)
      queue.push([schema, position])
    }
    return schema
  }
  for (const { holder, position } of uses) add(holder.schema, position)
  for (const [schema, position] of queue) {
    add(targetOf(document, schema), position)
    mapChildren(schema, position, add)
  }
  return seen.text
}

/**
 * Leaves `format: binary` on files, and on nothing else. A schema that is used both ways stays
 * text, and the body that holds files gets a copy. Returns the files among those copies.
 */
export function markFiles(document: JsonObject, schemas: JsonObject[]): JsonObject[] {
  const files = new Set(schemas.filter(describesFile))
  const copies: JsonObject[] = []

  const uses = files.size > 0 ? listUses(document) : []
  const text = findText(document, uses)
  const results = new Map<string, unknown>()
  const withFiles = (schema: unknown, position: Position): unknown => {
    if (!isObject(schema) || position === 'text') return schema
    if (schema.$ref) {
      const key = `${position} ${schema.$ref}`
      const target = targetOf(document, schema)
      if (!results.has(key)) {
        // Set first, so that a schema that includes itself finds it.
        results.set(key, target)
        results.set(key, withFiles(target, position))
      }
      return results.get(key) === target ? schema : results.get(key)
    }
    if (!files.has(schema) || !text.has(schema)) return mapChildren(schema, position, withFiles)
    copies.push({ ...schema })
    return copies.at(-1)
  }
  for (const { holder, position } of uses) holder.schema = withFiles(holder.schema, position)

  for (const schema of schemas) if (schema.format === 'binary') delete schema.format
  for (const file of [...files, ...copies]) {
    if (!Array.isArray(file.type)) file.type = 'string'
    if (!text.has(file)) file.format = 'binary'
  }
  return copies
}
