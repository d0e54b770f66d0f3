import type { RecordShape, Shape } from '../../../adapters/sveltekit/shape'
import { isForm, isJson, isMultipart } from '../../../core/media-types'
import { member } from '../../document/openapi/json'
import { chooseRequestMedia } from '../../model/media'
import { type Media, type Operation, parametersIn } from '../../model/operations'
import { mayBeFile, possibleItems, possibleProperties, shapesOf } from '../../model/outline'
import type { Schema } from '../../model/schema'

export const hasFields = (mediaType: string): boolean => isForm(mediaType) || isMultipart(mediaType)

const choice = (shapes: Shape[]): Shape => (shapes.length === 1 ? (shapes[0] as Shape) : shapes)

/** An object's listed properties, or `otherwise` when it lists none. */
function recordShape(
  schema: Schema,
  shapeOf: (name: string, property: Schema) => Shape,
  otherwise: Shape,
): Shape {
  if (possibleProperties(schema).size === 0) return otherwise
  const properties = [...possibleProperties(schema, 'request')]
  return {
    fields: Object.fromEntries(properties.map(([name, value]) => [name, shapeOf(name, value)])),
  }
}

/** A parameter or form field. The members of an exploded object become names beside its own. */
function styledShape(schema: Schema, staysInside: boolean): Shape {
  const scalar = (of: Schema): Shape => (mayBeFile(of) ? 'bytes' : 'text')
  const items = possibleItems(schema)
  const isFlat = shapesOf(items).every((shape) => shape === 'text')
  const shapes = shapesOf(schema).map((shape): Shape => {
    if (shape === 'text') return scalar(schema)
    if (shape === 'array') return { items: isFlat ? scalar(items) : 'any' }
    return recordShape(schema, () => 'any', staysInside ? 'record' : { fields: {} })
  })
  return choice(shapes)
}

const keepsItsName = (styled: unknown): boolean =>
  member(styled, 'style') === 'deepObject' ||
  member(styled, 'explode') === false ||
  member(styled, 'content') !== undefined

function jsonShape(schema: Schema, isItem = false): Shape {
  const shapes = shapesOf(schema).map((shape): Shape => {
    if (shape === 'text') return 'text'
    if (shape === 'object') return recordShape(schema, () => 'any', 'record')
    return { items: isItem ? 'any' : jsonShape(possibleItems(schema), true) }
  })
  return choice(shapes)
}

function bodyShape({ type: mediaType, schema, source }: Media): Shape {
  if (isJson(mediaType)) return jsonShape(schema)
  if (!hasFields(mediaType)) return 'bytes'
  const fieldShape = (name: string, property: Schema): Shape => {
    const styled = member(source.encoding, name)
    // With no style, a multipart object is one JSON part.
    const isPart =
      isMultipart(mediaType) &&
      ['style', 'explode', 'allowReserved'].every((key) => member(styled, key) === undefined)
    return isPart ? 'any' : styledShape(property, keepsItsName(styled))
  }
  return recordShape(schema, fieldShape, 'record')
}

/** What a browser may pass to the query or command of an operation. */
export function argumentShape(entry: Operation): RecordShape {
  const fields: RecordShape['fields'] = {}
  for (const place of ['path', 'query']) {
    const members = parametersIn(entry, place).map((parameter) => [
      parameter.name,
      styledShape(parameter.schema, keepsItsName(parameter.source)),
    ])
    if (members.length > 0) fields[place] = { fields: Object.fromEntries(members) }
  }
  const body = chooseRequestMedia(entry)
  if (body) fields.body = bodyShape(body)
  return { fields }
}
