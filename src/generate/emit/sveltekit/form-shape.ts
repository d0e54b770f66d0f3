import type { RecordShape, Shape } from '../../../adapters/sveltekit/shape.js'
import { isJson } from '../../../media-types.js'
import type { JsonObject } from '../../document/openapi/json.js'
import { dereference, itemsOf, type OperationEntry } from '../../document/openapi/operations.js'
import { isBinary, partsOf, shapesOf } from '../../model/schemas.js'
import { bodyOf, hasFields, itemSchemaOf, parametersIn, writableProperties } from './shapes.js'

/** Why Kit's `form` cannot take an operation's arguments. */
export class NotAForm extends Error {}

/** Kit reads a control's name as a path of identifiers, and refuses those that reach a prototype. */
const FIELD_NAME = /^(?!(__proto__|constructor|prototype)$)[a-z_$]\w*$/i

// This also ends a schema that contains itself.
const MAX_DEPTH = 6

function refuse(path: string[], reason: string): never {
  throw new NotAForm(`${path.join('.')} ${reason}`)
}

function scalarShape(document: JsonObject, schema: unknown): Shape {
  if (isBinary(document, schema)) return 'bytes'
  const types = partsOf(document, schema)
    .flatMap((part) => part.type ?? [])
    .filter((type) => type !== 'null')
  if (types.every((type) => type === 'boolean')) return 'boolean'
  return types.every((type) => type === 'number' || type === 'integer') ? 'number' : 'text'
}

function recordShape(document: JsonObject, schema: unknown, path: string[]): RecordShape {
  const parts = partsOf(document, schema)
  const isChoice = (list: unknown): boolean =>
    itemsOf(list).filter((item) => dereference(document, item).type !== 'null').length > 1
  if (parts.some(({ oneOf, anyOf }) => isChoice(oneOf) || isChoice(anyOf))) {
    refuse(path, 'is a choice of objects')
  }
  const properties = writableProperties(document, schema)
  if (properties.length === 0) refuse(path, 'lists no properties')

  const fields = properties.map(([name, property]) => {
    if (!FIELD_NAME.test(name)) refuse([...path, name], 'is not a name that Kit allows')
    return [name, valueShape(document, property, [...path, name])] as const
  })
  const listed = parts.flatMap((part) => itemsOf(part.required))
  const required = properties.map(([name]) => name).filter((name) => listed.includes(name))
  return { fields: Object.fromEntries(fields), required }
}

function valueShape(document: JsonObject, schema: unknown, path: string[]): Shape {
  if (path.length > MAX_DEPTH) refuse(path, 'nests too deeply')
  const [shape, ...others] = shapesOf(document, schema)
  if (others.length > 0) refuse(path, 'has no single type')
  if (shape === 'text') return scalarShape(document, schema)
  if (shape === 'object') return recordShape(document, schema, path)

  const itemSchema = itemSchemaOf(document, schema)
  if (shapesOf(document, itemSchema).includes('array')) refuse(path, 'may be a list of lists')
  const items = valueShape(document, itemSchema, path)
  return items === 'boolean' ? refuse(path, 'is a list of booleans') : { items }
}

/** The fields of an operation's form, with the types to turn their text into. */
export function formShape(document: JsonObject, entry: OperationEntry): RecordShape {
  const fields: RecordShape['fields'] = {}
  const required: string[] = []
  for (const place of ['path', 'query']) {
    const parameters = parametersIn(entry, place)
    if (parameters.length === 0) continue
    const schema = {
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      required: parameters
        .filter((one) => one.required || place === 'path')
        .map(({ name }) => name),
    }
    fields[place] = recordShape(document, schema, [place])
    if (schema.required.length > 0) required.push(place)
  }

  const body = bodyOf(document, entry)
  if (body) {
    if (!isJson(body.mediaType) && !hasFields(body.mediaType)) refuse(['body'], 'has no fields')
    fields.body = valueShape(document, body.schema, ['body'])
    if (body.isRequired) required.push('body')
  }
  return { fields, required }
}
