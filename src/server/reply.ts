import { capIssues, type Issue } from '../contract/schema'
import { isJson, JSON_TYPE } from '../core/media-types'
import { stringifyJson } from '../core/request/json'
import type { ReplyHeaders } from './types'

export interface Reply {
  status: number
  body?: unknown
  headers?: ReplyHeaders
}

export function toHeaders(given: ReplyHeaders = {}): Headers {
  if (given instanceof Headers) return new Headers(given)
  return new Headers(
    Object.entries(given).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
  )
}

const isBytes = (body: unknown): boolean =>
  body instanceof Blob ||
  body instanceof ArrayBuffer ||
  body instanceof ReadableStream ||
  ArrayBuffer.isView(body)

export function toResponse({ status, body, headers: given }: Reply): Response {
  const headers = toHeaders(given)
  if (body === undefined) return new Response(null, { status, headers })
  if (isBytes(body)) return new Response(body as BodyInit, { status, headers })
  const mediaType = headers.get('content-type') ?? JSON_TYPE
  headers.set('content-type', mediaType)
  const text = typeof body === 'string' && !isJson(mediaType) ? body : stringifyJson(body)
  return new Response(text, { status, headers })
}

const MOST_DETAILS = 5

/** An RFC 9457 problem, with `issues` as an extension. */
export function refusal(status: 400 | 415, found: Issue[]): Response {
  const issues = capIssues(found)
  const details = issues.slice(0, MOST_DETAILS).map(({ field, message }) => `${field}: ${message}`)
  if (found.length > MOST_DETAILS) details.push(`and ${found.length - MOST_DETAILS} more`)
  const title = status === 400 ? 'Bad Request' : 'Unsupported Media Type'
  return toResponse({
    status,
    headers: { 'content-type': 'application/problem+json' },
    body: { title, status, detail: details.join('; '), issues },
  })
}
