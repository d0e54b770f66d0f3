/**
 * Decides which schemas are files. Only a whole body or a part of a multipart body can be one:
 * JSON, forms and parameters carry text, whatever the format says.
 */
import { isForm, isJson, isText } from '../../core/media-types'
import { inlined } from './composition'
import { type ChildKeyword, COMPOSITIONS, forEachChild, mapChildren, type Schema } from './schema'

/** Where a schema stands. A `field` is one of a multipart body, and may be a list of files. */
export type Position = 'text' | 'file' | 'multipart' | 'field'

interface Placed {
  schema: Schema
  position: Position
}

export function describesFile(schema: Schema): boolean {
  const { types, format, contentMediaType, contentEncoding } = schema
  if (types && !types.includes('string')) return false
  if (format === 'binary') return true
  if (contentMediaType === undefined || contentEncoding || format) return false
  return !types || !(isJson(contentMediaType) || isText(contentMediaType))
}

export function positionIn(mediaType: string): Position {
  if (/^multipart\//i.test(mediaType)) return 'multipart'
  return isForm(mediaType) || (isJson(mediaType) && !mediaType.includes('*/')) ? 'text' : 'file'
}

const SAME_VALUE: ChildKeyword[] = [...COMPOSITIONS, 'ifMet', 'ifUnmet', 'dependentSchemas']
const FIELDS: ChildKeyword[] = ['properties', 'patternProperties', 'additionalProperties']

function positionOfChild(parent: Position, keyword: ChildKeyword): Position {
  if (SAME_VALUE.includes(keyword)) return parent
  if (FIELDS.includes(keyword)) return parent === 'multipart' ? 'field' : 'text'
  const isItem = keyword === 'items' || keyword === 'prefixItems'
  return isItem && (parent === 'field' || parent === 'multipart') ? 'file' : 'text'
}

/** The schemas that some use reads as text. */
function findText(uses: readonly Placed[]): Set<Schema> {
  const seen: Record<Position, Set<Schema>> = {
    text: new Set(),
    file: new Set(),
    multipart: new Set(),
    field: new Set(),
  }
  // A queue, since a chain of references can be longer than the call stack.
  const queue: Placed[] = []
  const add = (schema: Schema, position: Position): void => {
    if (seen[position].has(schema)) return
    seen[position].add(schema)
    queue.push({ schema, position })
  }
  for (const { schema, position } of uses) add(schema, position)
  for (const { schema, position } of queue) {
    if (schema.ref) add(schema.ref.schema, position)
    forEachChild(schema, (child, keyword) => add(child, positionOfChild(position, keyword)))
  }
  return seen.text
}

/**
 * Leaves `isFile` on files, and on nothing else. A schema that is used both ways stays text, and
 * the body that holds files gets a copy.
 */
export function markFiles(schemas: readonly Schema[], uses: readonly Placed[]): void {
  const files = schemas.filter(({ isFile }) => isFile)
  if (files.length === 0) return
  const text = findText(uses)
  const shared = new Set(files.filter((file) => text.has(file)))
  for (const file of shared) delete file.isFile

  const withFiles = (schema: Schema, position: Position): Schema => {
    if (position === 'text') return schema
    const own = shared.has(schema) ? { ...schema, isFile: true } : schema
    const result = mapChildren(own, (child, keyword) =>
      withFiles(child, positionOfChild(position, keyword)),
    )
    const target = schema.ref && withFiles(schema.ref.schema, position)
    return target && target !== schema.ref?.schema ? inlined(result, target) : result
  }
  if (shared.size > 0) for (const use of uses) use.schema = withFiles(use.schema, use.position)
}
