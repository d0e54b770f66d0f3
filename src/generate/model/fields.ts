import type { Field, Place, Shape } from '../../core/hints/table'
import { isForm, isJson, isMultipart } from '../../core/media-types'
import { isObject, type JsonObject, member } from '../document/openapi/json'
import { entriesOf } from '../document/openapi/operations'
import type { Warn } from '../error'
import { labelOf, type Operation, type Parameter } from './operations'
import { possibleProperties, shapesOf } from './outline'
import { derive } from './schema'

/** A parameter or body field, and how the document says to write it. */
export interface DeclaredField {
  place: Place
  name: string
  shapes: Shape[]
  field: Field
}

// Swagger 2 allows these three everywhere.
const DELIMITED = ['spaceDelimited', 'pipeDelimited', 'tabDelimited']
const QUERY_STYLES = ['form', 'deepObject', ...DELIMITED]

/** The styles of each place, the default first. */
const STYLES: Record<Place, string[]> = {
  path: ['simple', 'label', 'matrix', ...DELIMITED],
  query: QUERY_STYLES,
  header: ['simple', ...DELIMITED],
  cookie: ['form', 'cookie'],
  form: QUERY_STYLES,
  multipart: QUERY_STYLES,
}

/** The style of a Parameter or Encoding Object, less what is the default. */
function styledField(place: Place, source: JsonObject, warn: Warn): Field {
  const [usual] = STYLES[place]
  let style = source.style ?? usual
  if (!STYLES[place].includes(style as string)) {
    warn(`style "${style}" is not allowed in ${place}, so "${usual}" is used.`)
    style = usual
  }
  const explodes = style === 'form' || style === 'cookie'
  // In a body, having a style at all is what turns the content type off.
  const namesStyle = style !== usual || place === 'form' || place === 'multipart'
  return {
    ...(namesStyle && { style: style as Field['style'] }),
    ...(source.explode === !explodes && style !== 'deepObject' && { explode: !explodes }),
    ...(source.allowReserved === true &&
      place !== 'header' &&
      place !== 'multipart' && { allowReserved: true }),
  }
}

// `{key+}` and `{+name}` need no hint, since the client reads them in the path.
export const keepsSlashes = (
  { location, name, source }: Parameter,
  named: readonly string[],
): boolean =>
  location === 'path' &&
  (source['x-multi-segment'] === true ||
    source['x-ms-skip-url-encoding'] === true ||
    named.includes(name))

function parameterField(
  parameter: Parameter,
  multiSegment: readonly string[],
  warn: Warn,
): DeclaredField {
  const { location: place, name, schema, mediaType, source } = parameter
  const content = mediaType && isJson(mediaType) ? { contentType: 'application/json' } : {}
  const field: Field = mediaType ? content : styledField(place, source, warn)
  // Only a declared style wins over the user's default for objects.
  if (place === 'query' && source.style === 'form' && shapesOf(schema).includes('object'))
    field.style = 'form'
  if (keepsSlashes(parameter, multiSegment)) field.multiSegment = true
  return { place, name, shapes: shapesOf(schema), field }
}

function encodingField(document: JsonObject, place: Place, encoding: unknown, warn: Warn): Field {
  if (!isObject(encoding)) return {}
  // OpenAPI 3.0 gives styles to form bodies only. Swagger 2 and later versions give them to both.
  const ignoresStyle =
    place === 'multipart' && String(document.openapi).startsWith('3.0') && !document.convertedFrom
  const isStyled = ['style', 'explode', 'allowReserved'].some((key) => encoding[key] !== undefined)
  if (isStyled && !ignoresStyle) return styledField(place, encoding, warn)

  // A list or a wildcard leaves the choice to the caller, whose Blob has its own type.
  const [contentType = '', ...others] = String(encoding.contentType ?? '')
    .split(',')
    .map((type) => type.trim())
  const isOpen = contentType.includes('*') || (others.length > 0 && !isJson(contentType))
  return isOpen || contentType === '' || contentType === 'text/plain' ? {} : { contentType }
}

function bodyFields(
  document: JsonObject,
  { body }: Operation,
  place: 'form' | 'multipart',
  warn: Warn,
): DeclaredField[] {
  const matches = place === 'form' ? isForm : isMultipart
  const media = body.media.find(({ type }) => matches(type))
  if (!media) return []
  const { encoding } = media.source
  const properties = possibleProperties(media.schema)
  const names = new Set([...properties.keys(), ...entriesOf(encoding).map(([name]) => name)])
  return [...names].map((name) => ({
    place,
    name,
    shapes: shapesOf(properties.get(name) ?? derive()),
    field: encodingField(document, place, member(encoding, name), warn),
  }))
}

export function declaredFields(
  document: JsonObject,
  operation: Operation,
  multiSegment: readonly string[],
  warn: Warn,
): DeclaredField[] {
  const warnHere: Warn = (message) => warn(`${labelOf(operation)}: ${message}`)
  return [
    ...operation.parameters.map((parameter) => parameterField(parameter, multiSegment, warnHere)),
    ...bodyFields(document, operation, 'form', warnHere),
    ...bodyFields(document, operation, 'multipart', warnHere),
  ]
}

/** The part of a field that has an effect on a value of one shape. */
export function fieldForShape(field: Field, shape: Shape): Field {
  if (shape !== 'text') return field
  const { style, explode: _, ...rest } = field
  return style === 'label' || style === 'matrix' || style === 'cookie' ? { style, ...rest } : rest
}
