import { asUtf8, isForm, isJson, isMultipart, JSON_TYPE, otherCharset } from '../media-types'
import type { Params } from '../types/serializers'
import { type HeaderRecord, mergeHeaders, setHeader } from './headers'
import { isRaw, isStream, kindOf } from './kinds'
import { serializePairs } from './pairs'
import { type Call, styleOf, unsendable } from './plan'

/** A request in the form that `fetch` is given. */
export interface Outgoing {
  url: string
  init: RequestInit
}

type EncodedInit = RequestInit & { headers: HeaderRecord; duplex?: 'half' }

const withQuery = (url: string, query: string): string =>
  query ? url + (url.includes('?') ? '&' : '?') + query.replace(/^\?/, '') : url

export function buildUrl({ plan, options, search }: Call, params: Params): string {
  let argument = 'path'
  try {
    const url = options.baseUrl + options.pathSerializer(plan.path, params.path ?? {})
    argument = 'query'
    return withQuery(withQuery(url, search), options.querySerializer(params.query ?? {}))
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
  if (cookies) headers.cookie = headers.cookie ? `${headers.cookie}; ${cookies}` : cookies
  return headers
}

/** Whether text, which `fetch` always sends as UTF-8, would be misread under this label. */
function contradicts(label: string, text: string): boolean {
  try {
    text = decodeURIComponent(text)
  } catch {
    // Escapes that are not UTF-8 were written for the label's charset.
  }
  return /[\x80-\uffff]/.test(text) || /utf-/i.test(label)
}

/** Encodes the body into `init`, and makes `Content-Type` tell the truth about it. */
function attachBody({ plan, options }: Call, init: EncodedInit, value: unknown): void {
  const { headers } = init
  const label = headers['content-type'] ?? ''
  if (plan.verb === 'GET' || plan.verb === 'HEAD') throw new TypeError('its method allows no body')
  // A header may have changed the label, and then picks the encoding if the value has that form.
  const fitsLabel =
    typeof value === 'string'
      ? label && !isJson(label)
      : isJson(label) || isForm(label) || isMultipart(label)
  const body = options.bodySerializer(value, fitsLabel ? label : (plan.mediaType ?? JSON_TYPE))
  init.body = body ?? null
  if (isStream(body)) init.duplex = 'half'

  const kind = kindOf(body)
  const isText = typeof body === 'string' || kind === 'URLSearchParams'
  if (isText && otherCharset(label) && contradicts(label, `${body}`))
    headers['content-type'] = asUtf8(label)
  // `fetch` labels these itself, and only it knows the boundary of a FormData.
  if (kind === 'FormData' || (kind === 'URLSearchParams' && !isForm(label))) {
    delete headers['content-type']
  } else if (body && isMultipart(label) && !/boundary=/i.test(label)) {
    throw new TypeError('multipart needs an object, a FormData or a boundary')
  }
}

export function encodeRequest(call: Call, params: Params): Outgoing {
  const url = buildUrl(call, params)
  const headers = buildHeaders(call, params)
  // Spread last, which V8 is far quicker at. The settings hold no headers.
  const init: EncodedInit = { headers, ...(call.init as Omit<RequestInit, 'headers'>) }
  // A RequestInit that was passed as options may hold a method or a body, but the operation decides.
  init.method = call.plan.verb
  delete init.body
  try {
    if (params.body !== undefined) attachBody(call, init, params.body)
  } catch (cause) {
    throw unsendable(call.plan, 'body', cause)
  }
  if (init.body == null) delete headers['content-type']
  return { url, init }
}
