import { isForm, isJson, isMultipart } from '../media-types'
import { isBytes, isRaw } from '../request/kinds'
import { appendParts, appendText, isFile, localOf } from '../request/parts'
import { joinPairs, serializeParameter } from '../request/styles'
import { toPlain } from '../request/values'
import type { JsonCodec } from '../types/serializers'
import { holdsFile } from './files'
import { encodeSequence, isSequence } from './sequences'
import type { Field, Place } from './table'

export type FieldOf = (place: Place, name: string, value: unknown) => Field | undefined

// OpenAPI applies a field's content type to each item of an array, not to the array.
const itemsOf = (value: unknown): unknown[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => item != null)

/** An item's text under its content type. An object is JSON unless the document says otherwise. */
function textOf(item: unknown, contentType: string | undefined, json: JsonCodec): string {
  const plain = toPlain(item)
  const wantsJson = contentType ? isJson(contentType) : typeof plain !== 'string'
  if (wantsJson) return json.stringify(item) ?? ''
  if (typeof plain === 'string') return plain
  throw new TypeError(`an object has no ${contentType} form; pass its text`)
}

function toPairs(
  name: string,
  value: unknown,
  field: Field | undefined,
  json: JsonCodec,
): string | undefined {
  const written = field?.style
    ? value
    : itemsOf(value).map((item) => textOf(item, field?.contentType, json))
  return serializeParameter('query', name, written, field)
}

function appendTyped(
  form: FormData,
  name: string,
  item: unknown,
  type: string,
  json: JsonCodec,
): void {
  if (!isFile(item)) {
    appendText(form, name, textOf(item, type, json), type)
  } else if ((item as Partial<Blob>).type || !isBytes(item)) {
    appendParts(form, name, item, json)
  } else {
    form.append(
      name,
      new Blob([localOf(item) as Blob], { type }),
      (item as Partial<File>).name ?? 'blob',
    )
  }
}

function appendField(
  form: FormData,
  name: string,
  value: unknown,
  field: Field | undefined,
  json: JsonCodec,
): void {
  const items = itemsOf(value)
  if (items.some((item) => !isFile(item) && holdsFile(item))) {
    // No part can hold another. Brackets are what servers expect of nesting.
    for (const [key, member] of Object.entries(value as object)) {
      appendField(form, `${name}[${key}]`, member, undefined, json)
    }
  } else if (field?.style && !items.some(isFile)) {
    // A style gives the names and values of a query, and parts hold them unescaped.
    const pairs = new URLSearchParams(serializeParameter('query', name, value, field))
    for (const [key, text] of pairs) form.append(key, text)
  } else if (field?.contentType) {
    for (const item of items) appendTyped(form, name, item, field.contentType, json)
  } else appendParts(form, name, value, json)
}

/** Encodes what a document can say more about than the client's defaults do. */
export function encodeHintedBody(
  body: unknown,
  mediaType: string,
  fieldOf: FieldOf,
  json: JsonCodec,
): RequestInit['body'] {
  if ((isJson(mediaType) && !isSequence(mediaType)) || isRaw(body)) return undefined
  const plain = toPlain(body)
  if (typeof plain !== 'object') return undefined
  if (isSequence(mediaType)) return encodeSequence(plain, mediaType, json)
  // JSON under a name that does not end in it, such as `application/x-amz-json-1.1`.
  if (/^[^;]*json/i.test(mediaType)) return json.stringify(body)
  if (Array.isArray(plain)) return undefined
  const fields = Object.entries(plain)
  if (isForm(mediaType)) {
    return joinPairs(
      fields.map(([name, value]) => toPairs(name, value, fieldOf('form', name, value), json)),
    )
  }
  if (!isMultipart(mediaType)) return undefined
  const form = new FormData()
  for (const [name, value] of fields) {
    appendField(form, name, value, fieldOf('multipart', name, value), json)
  }
  return form
}
