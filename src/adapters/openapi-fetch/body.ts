import { isForm, isJson, isMultipart, JSON_TYPE } from '../../core/media-types'
import { stringifyJson } from '../../core/request/json'
import { isRaw, isRecord } from '../../core/request/kinds'
import { type Plan, unsendable } from '../../core/request/plan'
import type { BodySerializer, JsonCodec } from '../../core/types/serializers'
import type { BodyWriter } from './call'
import { mergeHeaders } from './headers'
import { dateAsText } from './parameters'
import type { HeadersOptions } from './types'

function formText(body: unknown): string {
  const fields = isRecord(body)
    ? Object.entries(body)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => [name, dateAsText(value)])
    : body
  return new URLSearchParams(fields as string).toString()
}

export const plainBodyWriter =
  (stringify: JsonCodec['stringify']) =>
  (body: unknown, headers?: HeadersOptions): RequestInit['body'] => {
    const label = (headers && mergeHeaders(headers).get('content-type')) ?? ''
    if (isForm(label) && (!isRaw(body) || body instanceof URLSearchParams)) return formText(body)
    if (isRaw(body) || (typeof body === 'string' && label && !isJson(label))) return body
    return stringify(body)
  }

/** Writes JSON, or a form if `headers` name one. A `FormData`, bytes or a stream stay as they are. */
export function defaultBodySerializer<T>(body: T, headers?: HeadersOptions): string {
  // openapi-fetch declares a string, although it too gives a `FormData` back.
  return plainBodyWriter(stringifyJson)(body, headers) as string
}

/** Encodes as the document says, unless a header names another form that the value has. */
export const hintedBodyWriter =
  (plan: Plan, serialize: BodySerializer): BodyWriter =>
  (body, headers) => {
    const label = headers?.get('content-type') ?? ''
    const fitsLabel =
      typeof body === 'string' ? label : isJson(label) || isForm(label) || isMultipart(label)
    try {
      return serialize(body, fitsLabel ? label : (plan.mediaType ?? JSON_TYPE))
    } catch (cause) {
      throw unsendable(plan, 'body', cause)
    }
  }
