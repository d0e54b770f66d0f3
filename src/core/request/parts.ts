import { JSON_TYPE } from '../media-types'
import type { JsonCodec } from '../types/serializers'
import { isBytes } from './kinds'
import { toPlain } from './values'

// React Native's form, known by `getParts`, holds plain descriptions that its native side reads.

/** Whether this is a file: a Blob or a buffer of any realm, or React Native's `{ uri, name, type }`. */
export const isFile = (value: unknown): boolean =>
  isBytes(value) ||
  ('uri' in Object(value) && 'name' in Object(value) && 'getParts' in FormData.prototype)

/** The platform's own copies of Blobs from jsdom or node-fetch, which it would send as text. */
export const copies = /* @__PURE__ */ new WeakMap<object, Blob>()

export const localOf = <Value>(value: Value): Value | Blob => copies.get(value as object) ?? value

/** Adds text with a content type. With an empty file name, servers read it as a field. */
export function appendText(form: FormData, name: string, text: string, type: string): void {
  form.append(
    name,
    'getParts' in FormData.prototype
      ? ({ string: text, type } as never)
      : new Blob([text], { type }),
    '',
  )
}

/** Adds one field to a multipart body: a part for each item of a list. */
export function appendParts(form: FormData, name: string, value: unknown, json: JsonCodec): void {
  for (const item of [value].flat() as File[]) {
    if (isFile(item)) {
      // Runtimes differ on the default file name, and Bun's empty one makes a file a field.
      form.append(
        name,
        'byteLength' in item ? new Blob([item]) : (copies.get(item) ?? item),
        item.name ?? 'blob',
      )
    } else {
      const plain = toPlain(item)
      if (typeof plain === 'string') form.append(name, plain)
      else if (plain) appendText(form, name, json.stringify(plain) ?? '', JSON_TYPE)
    }
  }
}
