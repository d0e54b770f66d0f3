import { isForm, isJson, isMultipart, JSON_TYPE } from '../media-types'
import type { JsonCodec } from '../types/serializers'
import { joinPairs, serializeParameter } from './styles'
import { toPlain } from './values'

export type Body = NonNullable<RequestInit['body']>

/** Names a built-in class by its tag, which also holds for one from another realm or package. */
export const kindOf = (value: unknown): string | undefined =>
  (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]

export const isStream = (body: unknown): boolean =>
  kindOf(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body)

/** Whether `fetch` sends this as it is. */
export const isRaw = (body: unknown): body is Exclude<Body, string> =>
  ArrayBuffer.isView(body) ||
  /^(Blob|File|FormData|URLSearchParams|ArrayBuffer)$/.test(kindOf(body) ?? '') ||
  isStream(body)

/** Adds one field to a multipart body: a part for each item of a list. */
export function appendParts(form: FormData, name: string, value: unknown, json: JsonCodec): void {
  for (const item of Array.isArray(value) ? value : [value]) {
    const isBytes = item instanceof ArrayBuffer || ArrayBuffer.isView(item)
    const part = isBytes ? new Blob([item as ArrayBuffer]) : item
    // Runtimes differ on the default file name, and Bun's empty one makes a file a field.
    if (part instanceof Blob) form.append(name, part, (part as Partial<File>).name ?? 'blob')
    else {
      const plain = toPlain(item)
      if (typeof plain === 'string') form.append(name, plain)
      // Only a Blob can carry a content type. With an empty file name, servers read it as a field.
      else if (plain)
        form.append(name, new Blob([json.stringify(plain) ?? ''], { type: JSON_TYPE }), '')
    }
  }
}

/** Encodes a body. Hints pass their own ways to write one field of a form or a multipart body. */
export function encodeBody(
  body: unknown,
  mediaType: string,
  json: JsonCodec,
  toPairs = (name: string, value: unknown) => serializeParameter('query', name, value),
  append = appendParts,
): Body {
  if (isRaw(body)) return body
  const encoded = isJson(mediaType) ? json.stringify(body) : toPlain(body)
  if (typeof encoded === 'string') return encoded
  if (encoded && !Array.isArray(encoded)) {
    const fields = Object.entries(encoded)
    if (isForm(mediaType)) return joinPairs(fields.map(([name, value]) => toPairs(name, value)))
    if (isMultipart(mediaType)) {
      const form = new FormData()
      for (const [name, value] of fields) append(form, name, value, json)
      return form
    }
  }
  throw new TypeError(`it has no ${mediaType} form; use text, bytes or a bodySerializer`)
}
