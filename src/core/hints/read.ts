import { isJson, JSON_TYPE } from '../media-types'
import { isFile } from '../request/parts'
import { toPlain } from '../request/values'
import type { HintedStyle, Hints } from '../types/hints'
import type { JsonCodec, ParameterLocation, ParameterStyle } from '../types/serializers'
import { acceptOf } from './accept'
import { encodeHintedBody, type FieldOf } from './body'
import { holdsFile } from './files'
import { replyReader } from './reply'
import type { Field, HintsTable, Shape } from './table'

function shapeOf(value: unknown): Shape | undefined {
  if (Array.isArray(value)) return 'array'
  if (typeof value !== 'object' || isFile(value)) return 'text'
  try {
    return typeof toPlain(value) === 'object' ? 'object' : 'text'
  } catch {
    // A value with no text is refused when it is written, by an error that names it.
    return undefined
  }
}

// A header holds bytes, not text, and JSON can spell every character in ASCII.
const toAscii = (json: string | undefined): string | undefined =>
  json?.replace(
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

function toStyle(
  location: ParameterLocation,
  field: Field | undefined,
  value: unknown,
  json: JsonCodec,
  objects: ParameterStyle | undefined,
): HintedStyle | undefined {
  if (field?.contentType && isJson(field.contentType)) {
    if (value == null) return undefined
    return {
      toText: location === 'header' ? (data) => toAscii(json.stringify(data)) : json.stringify,
    }
  }
  // The user's default for objects holds where the document is silent.
  if ((objects?.style ?? objects?.explode) !== undefined && field?.explode === undefined)
    return field
  // With no hints the client guesses `deepObject` for an object. The standard says `form`.
  return location === 'query' && shapeOf(value) === 'object' ? { style: 'form', ...field } : field
}

/** Makes the table in a generated client ready for the `hints` setting. */
export function readHints(table: HintsTable): Hints {
  if (table.format !== 1) {
    throw new TypeError(`These hints have format ${table.format}, which needs a newer specfetch`)
  }
  const { shared = {}, operations = {}, securitySchemes = {} } = table

  return (path, method, json) => {
    const row = operations[`${method} ${path}`] ?? {}
    const settings = { ...shared, ...row }
    const { server, mediaType, filesAsMultipart, binary, security = [] } = settings
    const mediaTypeFor = (body: unknown, type: string): string =>
      filesAsMultipart && type === (mediaType ?? JSON_TYPE) && holdsFile(body)
        ? 'multipart/form-data'
        : type
    const fieldOf: FieldOf = (place, name, value) => {
      const fields = row[place]
      if (fields && Object.hasOwn(fields, name)) return fields[name]
      const shape = shapeOf(value)
      return shape && shared[place]?.[shape]
    }
    return {
      server,
      // Named even when it is the default, which tells the client to look for files of other realms.
      mediaType: filesAsMultipart ? (mediaType ?? JSON_TYPE) : mediaType,
      accept: acceptOf(settings),
      binary,
      security,
      securitySchemes,
      styleOf: (location, name, value, defaults) =>
        toStyle(location, fieldOf(location, name, value), value, json, defaults?.object),
      encodeBody: (body, type) => encodeHintedBody(body, mediaTypeFor(body, type), fieldOf, json),
      parse: replyReader(settings),
    }
  }
}
