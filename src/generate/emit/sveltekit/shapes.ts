import type { RecordShape, Shape } from '../../../adapters/sveltekit/shape.js'
import { isForm, isJson, isMultipart } from '../../../media-types.js'
import { type JsonObject, member } from '../../document/openapi/json.js'
import { dereference, type OperationEntry } from '../../document/openapi/operations.js'
import { chooseRequestMedia, mediaOf } from '../../model/media.js'
import { isBinary, partsOf, propertiesOf, shapesOf } from '../../model/schemas.js'

export interface Body {
  mediaType: string
  schema: unknown
  encoding: unknown
  isRequired: boolean
}

/** The body in the media type that the client sends. */
export function bodyOf(document: JsonObject, { operation }: OperationEntry): Body | undefined {
  const mediaType = chooseRequestMedia(document, operation)
  if (!mediaType) return undefined
  const media = mediaOf(document, operation.requestBody)
  const { schema, encoding } =
    (media.find(({ type }) => type === mediaType) ?? media.find(({ type }) => type.includes('*')))
      ?.object ?? {}
  const isRequired = dereference(document, operation.requestBody).required === true
  return { mediaType, schema, encoding, isRequired }
}

export const hasFields = (mediaType: string): boolean => isForm(mediaType) || isMultipart(mediaType)

export const writableProperties = (document: JsonObject, schema: unknown): [string, JsonObject][] =>
  [...propertiesOf(document, schema)].filter(
    ([, property]) => !partsOf(document, property).some((part) => part.readOnly === true),
  )

export const itemSchemaOf = (document: JsonObject, schema: unknown): JsonObject => ({
  anyOf: partsOf(document, schema).flatMap((part) =>
    [part.items ?? [], part.prefixItems ?? []].flat(),
  ),
})

export const parametersIn = ({ parameters }: OperationEntry, place: string): JsonObject[] =>
  parameters.filter((parameter) => parameter.in === place)

const choice = (shapes: Shape[]): Shape => (shapes.length === 1 ? (shapes[0] as Shape) : shapes)

/** An object's listed properties, or `otherwise` when it lists none. */
function recordShape(
  document: JsonObject,
  schema: unknown,
  shapeOf: (name: string, property: JsonObject) => Shape,
  otherwise: Shape,
): Shape {
  if (propertiesOf(document, schema).size === 0) return otherwise
  const properties = writableProperties(document, schema)
  return {
    fields: Object.fromEntries(properties.map(([name, value]) => [name, shapeOf(name, value)])),
  }
}

/** A parameter or form field. The members of an exploded object become names beside its own. */
function styledShape(document: JsonObject, schema: unknown, staysInside: boolean): Shape {
  const scalar = (of: unknown): Shape => (isBinary(document, of) ? 'bytes' : 'text')
  const items = itemSchemaOf(document, schema)
  const isFlat = shapesOf(document, items).every((shape) => shape === 'text')
  const shapes = shapesOf(document, schema).map((shape): Shape => {
    if (shape === 'text') return scalar(schema)
    if (shape === 'array') return { items: isFlat ? scalar(items) : 'any' }
    return recordShape(document, schema, () => 'any', staysInside ? 'record' : { fields: {} })
  })
  return choice(shapes)
}

const keepsItsName = (styled: unknown): boolean =>
  member(styled, 'style') === 'deepObject' ||
  member(styled, 'explode') === false ||
  member(styled, 'content') !== undefined

function jsonShape(document: JsonObject, schema: unknown, isItem = false): Shape {
  const shapes = shapesOf(document, schema).map((shape): Shape => {
    if (shape === 'text') return 'text'
    if (shape === 'object') return recordShape(document, schema, () => 'any', 'record')
    return { items: isItem ? 'any' : jsonShape(document, itemSchemaOf(document, schema), true) }
  })
  return choice(shapes)
}

function bodyShape(document: JsonObject, { mediaType, schema, encoding }: Body): Shape {
  if (isJson(mediaType)) return jsonShape(document, schema)
  if (!hasFields(mediaType)) return 'bytes'
  const fieldShape = (name: string, property: JsonObject): Shape => {
    const styled = member(encoding, name)
    // With no style, a multipart object is one JSON part.
    const isPart =
      isMultipart(mediaType) &&
      ['style', 'explode', 'allowReserved'].every((key) => member(styled, key) === undefined)
    return isPart ? 'any' : styledShape(document, property, keepsItsName(styled))
  }
  return recordShape(document, schema, fieldShape, 'record')
}

/** What a browser may pass to the query or command of an operation. */
export function argumentShape(document: JsonObject, entry: OperationEntry): RecordShape {
  const fields: RecordShape['fields'] = {}
  for (const place of ['path', 'query']) {
    const members = parametersIn(entry, place).map((parameter) => [
      parameter.name,
      styledShape(document, parameter.schema, keepsItsName(parameter)),
    ])
    if (members.length > 0) fields[place] = { fields: Object.fromEntries(members) }
  }
  const body = bodyOf(document, entry)
  if (body) fields.body = bodyShape(document, body)
  return { fields }
}
