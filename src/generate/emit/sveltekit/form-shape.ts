import type { RecordShape, Shape } from '../../../adapters/sveltekit/shape'
import { isJson } from '../../../core/media-types'
import { choicesOf, partsOf } from '../../model/composition'
import { chooseRequestMedia } from '../../model/media'
import { type Operation, parametersIn } from '../../model/operations'
import { mayBeFile, possibleItems, possibleProperties, shapesOf } from '../../model/outline'
import { derive, type Schema } from '../../model/schema'
import { hasFields } from './shapes'

/** Why Kit's `form` cannot take an operation's arguments. */
export class NotAForm extends Error {}

/** Kit reads a control's name as a path of identifiers, and refuses those that reach a prototype. */
const FIELD_NAME = /^(?!(__proto__|constructor|prototype)$)[a-z_$]\w*$/i

// This also ends a schema that contains itself.
const MAX_DEPTH = 6

function refuse(path: string[], reason: string): never {
  throw new NotAForm(`${path.join('.')} ${reason}`)
}

function scalarShape(schema: Schema): Shape {
  if (mayBeFile(schema)) return 'bytes'
  const types = partsOf(schema)
    .flatMap((part) => part.types ?? [])
    .filter((type) => type !== 'null')
  if (types.every((type) => type === 'boolean')) return 'boolean'
  return types.every((type) => type === 'number' || type === 'integer') ? 'number' : 'text'
}

function recordShape(schema: Schema, path: string[]): RecordShape {
  const parts = partsOf(schema)
  if (parts.flatMap(choicesOf).some((branches) => branches.length > 1)) {
    refuse(path, 'is a choice of objects')
  }
  const properties = [...possibleProperties(schema, 'request')]
  if (properties.length === 0) refuse(path, 'lists no properties')

  const fields = properties.map(([name, property]) => {
    if (!FIELD_NAME.test(name)) refuse([...path, name], 'is not a name that Kit allows')
    return [name, valueShape(property, [...path, name])] as const
  })
  const listed = parts.flatMap((part) => part.required ?? [])
  const required = properties.map(([name]) => name).filter((name) => listed.includes(name))
  return { fields: Object.fromEntries(fields), required }
}

function valueShape(schema: Schema, path: string[]): Shape {
  if (path.length > MAX_DEPTH) refuse(path, 'nests too deeply')
  const [shape, ...others] = shapesOf(schema)
  if (others.length > 0) refuse(path, 'has no single type')
  if (shape === 'text') return scalarShape(schema)
  if (shape === 'object') return recordShape(schema, path)

  const itemSchema = possibleItems(schema)
  if (shapesOf(itemSchema).includes('array')) refuse(path, 'may be a list of lists')
  const items = valueShape(itemSchema, path)
  return items === 'boolean' ? refuse(path, 'is a list of booleans') : { items }
}

/** The fields of an operation's form, with the types to turn their text into. */
export function formShape(entry: Operation): RecordShape {
  const fields: RecordShape['fields'] = {}
  const required: string[] = []
  for (const place of ['path', 'query']) {
    const parameters = parametersIn(entry, place)
    if (parameters.length === 0) continue
    const needed = parameters.filter(({ isRequired }) => isRequired).map(({ name }) => name)
    const properties = new Map(parameters.map(({ name, schema }) => [name, schema]))
    fields[place] = recordShape(derive({ properties, required: needed }), [place])
    if (needed.length > 0) required.push(place)
  }

  const body = chooseRequestMedia(entry)
  if (body) {
    if (!isJson(body.type) && !hasFields(body.type)) refuse(['body'], 'has no fields')
    fields.body = valueShape(body.schema, ['body'])
    if (entry.body.isRequired) required.push('body')
  }
  return { fields, required }
}
