import { asUtf8, isForm, isJson, isMultipart, isText, otherCharset } from '../core/media-types'
import { decodeWith, readText } from '../core/response/text'

/** A body of a kind that the route cannot read. It gets a 415. */
export class UnsupportedBody extends Error {}

/** A name sent once gives its value, and a repeated name gives an array. */
export function toFields<Value>(pairs: Iterable<[string, Value]>): Record<string, Value | Value[]> {
  const groups = new Map<string, [Value, ...Value[]]>()
  for (const [name, value] of pairs) {
    const group = groups.get(name)
    if (group) group.push(value)
    else groups.set(name, [value])
  }
  return Object.fromEntries(
    [...groups].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  )
}

/** Names are in lower case, but are found however they are spelled. */
export function anyCase<Values extends object>(headers: Values): Values {
  const stored = (target: object, name: string | symbol): string | symbol =>
    typeof name === 'string' && !(name in target) ? name.toLowerCase() : name
  return new Proxy(headers, {
    get: (target, name) => Reflect.get(target, stored(target, name)),
    has: (target, name) => stored(target, name) in target,
  })
}

export const hasFields = (mediaType: string): boolean => isForm(mediaType) || isMultipart(mediaType)

function decoderOf(mediaType: string): TextDecoder {
  try {
    return new TextDecoder(otherCharset(mediaType) ?? 'utf-8')
  } catch {
    throw new UnsupportedBody('Its charset is not supported: send UTF-8')
  }
}

/** UTF-8 comes first, since many clients send it under their default label. */
function readLabelledJson(bytes: ArrayBuffer, mediaType: string): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return JSON.parse(decodeWith(decoderOf(mediaType), bytes))
  }
}

/** `curl -d` labels JSON as a form, whose one odd field an all-optional schema would drop. */
export function refuseJsonAsForm(fields: unknown, mediaType: string): void {
  const opensJson = (name: string): boolean => /^\s*(\[\s*)?\{\s*"/.test(name)
  if (isForm(mediaType) && Object.keys(fields ?? {}).some(opensJson))
    throw new UnsupportedBody('It is JSON labelled as a form: send it as application/json')
}

/** `formData()` takes every escape for UTF-8, whatever the label says. */
function readForm(bytes: ArrayBuffer, decoder: TextDecoder): URLSearchParams {
  const toChar = (byte: number): string => String.fromCharCode(byte)
  const toUtf8 = (text: string): string => {
    const unescaped = text
      .replaceAll('+', ' ')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => toChar(Number.parseInt(hex, 16)))
    const own = Uint8Array.from(unescaped, (char) => char.charCodeAt(0))
    return encodeURIComponent(decodeWith(decoder, own))
  }
  const sent = Array.from(new Uint8Array(bytes), toChar).join('')
  return new URLSearchParams(sent.replace(/[^&=]+/g, toUtf8))
}

/** Throws when the bytes are not what their media type says. */
export async function parseBody(bytes: ArrayBuffer, mediaType: string): Promise<unknown> {
  if (bytes.byteLength === 0) return isForm(mediaType) ? {} : undefined
  const content = new Response(bytes, { headers: { 'content-type': mediaType } })
  if (isJson(mediaType))
    return otherCharset(mediaType) ? readLabelledJson(bytes, mediaType) : content.json()
  if (isForm(mediaType) && otherCharset(mediaType)) {
    return toFields(readForm(bytes, decoderOf(mediaType)))
  }
  if (hasFields(mediaType)) return toFields(await content.formData())
  if (!isText(mediaType)) return content.blob()
  // A client may guess at an unknown charset, but a server would store the garbled text.
  const { encoding } = decoderOf(mediaType)
  const mayDeclare = /[/+]xml\s*(;|$)/i.test(mediaType)
  return readText(content, encoding === 'utf-8' && !mayDeclare ? asUtf8(mediaType) : mediaType)
}
