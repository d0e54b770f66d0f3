import { asUtf8, isJson, otherCharset } from '../media-types'
import { isRaw } from '../request/kinds'
import type { Call } from '../request/plan'
import type { ApiResponse } from '../types/middleware'
import { hasNoBody } from './parse'

/** A `Response` with any status line. The constructor refuses some, such as 999 or a reason in UTF-8. */
export function responseLike(
  body: BodyInit | null | undefined,
  reply: Pick<Response, 'status' | 'statusText' | 'headers' | 'url'>,
  headers = reply.headers,
): Response {
  const { status, statusText, url } = reply
  const response = new Response(body, {
    status: status >= 200 && status < 600 ? status : 500,
    statusText: /[^ -~]/.test(statusText) ? '' : statusText,
    headers,
  })
  return Object.defineProperties(response, { url: { value: url }, status: { value: status } })
}

/**
 * Makes a readable `Response` out of a parsed reply. It is built from `data` and not from the bytes
 * that arrived, so that a wrapper's edits survive a hook that passes the body on.
 */
export function rebuildResponse(call: Call, reply: Omit<ApiResponse, 'ok'>): Response {
  const { status, data } = reply
  const headers = new Headers(reply.headers)
  const label = headers.get('content-type') ?? ''
  const parseAs = call.parseAs ?? (isJson(label) && call.plan.parseAs)
  const wasParsed = status < 300 && parseAs === 'json'
  const isVerbatim = data === undefined || isRaw(data) || (typeof data === 'string' && !wasParsed)
  const body = hasNoBody(status) ? null : isVerbatim ? data : call.plan.json.stringify(data)

  // Text is encoded afresh, and these describe the bytes that arrived.
  if (typeof body === 'string') {
    headers.delete('content-length')
    headers.delete('content-encoding')
    // Only a charset overrules the encoding in an XML declaration.
    if (otherCharset(label) || (label && /^<\?xml/.test(body)))
      headers.set('content-type', asUtf8(label))
  }

  return responseLike(body, reply, headers)
}
