import { JSON_TYPE } from '../media-types'
import type { JsonCodec } from '../types/serializers'
import { isBytes, isRecord } from './kinds'
import { toPlain } from './values'

// React Native's form holds plain descriptions of parts, which its native side then reads.
const isNativeForm = (): boolean => 'getParts' in FormData.prototype

const isFileByUri = (value: unknown): boolean =>
  isRecord(value) && 'uri' in value && 'name' in value && isNativeForm()

/** Whether this is a file: a Blob or a buffer of any realm, or React Native's `{ uri, name, type }`. */
export const isFile = (value: unknown): boolean => isBytes(value) || isFileByUri(value)

const copies = /* @__PURE__ */ new WeakMap<object, Blob>()

/** The Blobs in a body that another implementation made. The platform would send them as text. */
export const foreignBlobs = (body: unknown): Blob[] =>
  (isRecord(body) ? Object.values(body).flat() : [body]).filter(
    (value): value is Blob => isBytes(value) && !(value instanceof Blob) && 'size' in Object(value),
  )

/** Reads a foreign Blob ahead of encoding, which cannot wait. */
export async function copyBlob(blob: Blob): Promise<void> {
  copies.set(blob, new Blob([await blob.arrayBuffer()], blob))
}

/** The platform's own copy of a foreign Blob, or else the value itself. */
export const localOf = <Value>(value: Value): Value | Blob => copies.get(value as object) ?? value

/** Adds text with a content type. With an empty file name, servers read it as a field. */
export function appendText(form: FormData, name: string, text: string, type: string): void {
  form.append(
    name,
    isNativeForm() ? ({ string: text, type } as never) : new Blob([text], { type }),
    '',
  )
}

/** Adds one field to a multipart body: a part for each item of a list. */
export function appendParts(form: FormData, name: string, value: unknown, json: JsonCodec): void {
  for (const item of [value].flat()) {
    if (isFile(item)) {
      const file = localOf(item) as Blob
      // Runtimes differ on the default file name, and Bun's empty one makes a file a field.
      form.append(
        name,
        'byteLength' in file ? new Blob([file]) : file,
        (item as File).name ?? 'blob',
      )
    } else {
      const plain = toPlain(item)
      if (typeof plain === 'string') form.append(name, plain)
      else if (plain) appendText(form, name, json.stringify(plain) ?? '', JSON_TYPE)
    }
  }
}
