import { isForm, isJson, isMultipart } from '../media-types'
import type { JsonCodec } from '../types/serializers'
import { isRaw, isRecord } from './kinds'
import { appendParts, copies } from './parts'
import { joinPairs, serializeParameter } from './styles'
import { toPlain } from './values'

export type Body = NonNullable<RequestInit['body']>

export { isRaw, isStream } from './kinds'

export function encodeBody(body: unknown, mediaType: string, json: JsonCodec): Body {
  if (isRaw(body)) return copies.get(body) ?? body
  const encoded = isJson(mediaType) ? json.stringify(body) : toPlain(body)
  if (typeof encoded === 'string') return encoded
  if (isRecord(encoded)) {
    if (isForm(mediaType))
      return joinPairs(
        Object.entries(encoded).map(([name, value]) => serializeParameter('query', name, value)),
      )
    if (isMultipart(mediaType)) {
      const form = new FormData()
      for (const [name, value] of Object.entries(encoded)) appendParts(form, name, value, json)
      return form
    }
  }
  throw new TypeError(`it has no ${mediaType} form; use text, bytes or a bodySerializer`)
}
