import { isForm, isJson, isMultipart } from '../media-types'
import type { JsonCodec } from '../types/serializers'
import { isRaw, isRecord } from './kinds'
import { appendParts, copies } from './parts'
import { serializeParameter } from './styles'
import { toPlain } from './values'

export type Body = NonNullable<RequestInit['body']>

export { isRaw, isStream } from './kinds'

export function encodeBody(body: unknown, mediaType: string, json: JsonCodec): Body {
  if (isRaw(body)) return copies.get(body) ?? body
  const encoded = isJson(mediaType) ? json.stringify(body) : toPlain(body)
  if (typeof encoded === 'string') return encoded
  if (isRecord(encoded)) {
    // A form is written as an exploded object in a query is.
    if (isForm(mediaType)) return serializeParameter('query', '', encoded, { explode: true }) ?? ''
    if (isMultipart(mediaType)) {
      const form = new FormData()
      for (const [name, value] of Object.entries(encoded)) appendParts(form, name, value, json)
      return form
    }
  }
  throw new TypeError(`it has no ${mediaType} form; use text, bytes or a bodySerializer`)
}
