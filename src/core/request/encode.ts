import { asUtf8, isForm, isJson, isMultipart, JSON_TYPE, otherCharset } from '../media-types'
import type { Params } from '../types/serializers'
import { type HeaderRecord, mergeHeaders, setHeader } from './headers'
import { isRaw, isStream, kindOf } from './kinds'
import { serializePairs } from './pairs'
import { type Call, type Plan, styleOf, unsendable } from './plan'

/** A request in the form that `fetch` is given. */
export interface Outgoing {
  url: string
  init: RequestInit
}

type EncodedInit = RequestInit & { headers: HeaderRecord; duplex?: 'half' }

export function buildUrl({ plan, options, query: search }: Call, params: Params): string {
  let argument = 'path'
  try {
    let url = options.baseUrl + options.pathSerializer(plan.path, params.path ?? {})
    argument = 'query'
    for (const query of [search, options.querySerializer(params.query ?? {})]) {
      if (query)
        url += (url.includes('?') ? '&' : '?') + (query[0] === '?' ? query.slice(1) : query)
    }
    return url
  } catch (cause) {
    throw unsendable(plan, argument, cause)
  }
}

function buildHeaders(call: Call, params: Params): HeaderRecord {
  const { plan } = call
  const { accept, mediaType } = plan
  const headers: HeaderRecord = { accept: JSON_TYPE }
  if (params.body !== undefined && isJson(mediaType ?? JSON_TYPE) && !isRaw(params.body)) {
    headers['content-type'] = JSON_TYPE
  }
  for (const source of call.clientHeaders) mergeHeaders(plan, headers, source)
  // What the operation declares is more specific than a default for the whole client.
  if (accept) setHeader(plan, headers, 'accept', accept)
  if (mediaType && !mediaType.includes('*')) setHeader(plan, headers, 'content-type', mediaType)
  for (const [name, value] of Object.entries(params.header ?? {})) {
    setHeader(plan, headers, name, value, styleOf(plan, 'header', name, value))
  }
  mergeHeaders(plan, headers, call.headers)

  const cookies = params.cookie && serializePairs(plan, 'cookie', params.cookie)
  if (cookies) headers.cookie = [headers.cookie, cookies].filter(Boolean).join('; ')
  return headers
}

/** Encodes the body into `init`, and makes `Content-Type` tell the truth about it. */
function attachBody({ plan, options }: Call, init: EncodedInit, value: unknown): void {
  const { headers } = init
  const label = headers['content-type'] ?? ''
  if (plan.method === 'GET' || plan.method === 'HEAD')
    throw new TypeError('its method allows no body')
  // A header may have changed the label, and then picks the encoding if the value has that form.
  const fitsLabel =
    typeof value === 'string'
      ? label && !isJson(label)
      : isJson(label) || isForm(label) || isMultipart(label)
  const body = options.bodySerializer(value, fitsLabel ? label : (plan.mediaType ?? JSON_TYPE))
  const kind = kindOf(body)
  // As text, since React Native's `fetch` sends nothing for the object.
  init.body = kind === 'URLSearchParams' ? `${body}` : (body ?? null)
  if (isStream(body)) init.duplex = 'half'

  if (typeof init.body === 'string' && otherCharset(label)) {
    let text = init.body
    try {
      text = decodeURIComponent(text)
    } catch {
      // Escapes that are not UTF-8 were written for the label's charset.
    }
    // `fetch` always sends text as UTF-8, which this label would have misread.
    if (/[\x80-\uffff]/.test(text) || /utf-/i.test(label)) headers['content-type'] = asUtf8(label)
  }
  if (kind === 'URLSearchParams') {
    if (!isForm(label)) headers['content-type'] = 'application/x-www-form-urlencoded;charset=UTF-8'
  } else if (kind === 'FormData') {
    // Only `fetch` knows the boundary.
    delete headers['content-type']
  } else if (body && isMultipart(label) && !/boundary=/i.test(label)) {
    throw new TypeError('multipart needs an object, a FormData or a boundary')
  }
}

export const prepare = (plan: Plan, params: Params): Params =>
  plan.hints.prepare?.(params, plan) ?? params

export function encodeRequest(call: Call, given: Params): Outgoing {
  const params = prepare(call.plan, given)
  const url = buildUrl(call, params)
  const headers = buildHeaders(call, params)
  // Spread last, which V8 is far quicker at. The settings hold no headers.
  const init: EncodedInit = { headers, ...(call.init as Omit<RequestInit, 'headers'>) }
  // A RequestInit that was passed as options may hold a method or a body, but the operation decides.
  init.method = call.plan.method
  // Asked first, since `delete` is slow even where there is nothing to delete.
  if ('body' in init) delete init.body
  try {
    if (params.body !== undefined) attachBody(call, init, params.body)
  } catch (cause) {
    throw unsendable(call.plan, 'body', cause)
  }
  if (init.body == null) delete headers['content-type']
  return { url, init }
}
