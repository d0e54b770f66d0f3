// Checks a call's arguments against a generated route. It changes nothing.
import { isMultipart } from '../core/media-types'
import { isRaw, kindOf } from '../core/request/kinds'
import { isFile } from '../core/request/parts'
import type { ParameterLocation, Values } from '../core/types/serializers'
import { intercept } from '../shared/call'
import { blame } from '../shared/transient'
import { type Call, type Encoded, issuesOf, missing } from './checker'
import { type DocumentRoute, mediaKey } from './document'
import type { Issue, Schema } from './schema'

/** `fetch` writes these itself, where no middleware can see them. */
const PLATFORM_HEADERS = /^(accept-|sec-|(content-length|cookie|host|origin|referer|user-agent)$)/

/** A copy in which each value of a user's class, such as a `Decimal`, is what gets sent for it. */
function asSent(value: unknown, seen = new Set<unknown>()): unknown {
  if (value !== Object(value) || value instanceof Date || isRaw(value) || seen.has(value))
    return value
  const { toJSON } = value as { toJSON?: unknown }
  if (typeof toJSON === 'function') return toJSON.call(value)
  seen.add(value)
  const copy = Array.isArray(value)
    ? value.map((item) => asSent(item, seen))
    : Object.fromEntries(
        Object.entries(value as object).map(([name, one]) => [name, asSent(one, seen)]),
      )
  seen.delete(value)
  return copy
}

/** Most arguments fit as they are, and need no copy. */
async function argumentIssues(
  call: Call,
  schema: Schema | null | undefined,
  value: unknown,
  root: string,
): Promise<Issue[]> {
  const issues = await issuesOf(call, schema, value, root)
  return issues.length > 0 ? issuesOf(call, schema, asSent(value), root) : issues
}

async function parameterIssues(
  route: DocumentRoute,
  call: Call,
  location: ParameterLocation,
  comesFromElsewhere: (name: string) => boolean = () => true,
): Promise<Issue[]> {
  const required = route.required?.[location] ?? []
  const values: Values = Object.create(null)
  for (const [given, value] of Object.entries(call.context.params[location] ?? {})) {
    const name = location === 'header' ? given.toLowerCase() : given
    // The client leaves `null` out, which can be a fault only where a value is required.
    if (value === null && !required.includes(name)) delete values[name]
    else if (value !== undefined) values[name] = value
  }
  const absent = required.filter((name) => !(name in values || comesFromElsewhere(name)))
  return [
    ...absent.map((name) => missing(`${location}.${name}`)),
    ...(await argumentIssues(call, route.parameters?.[location], values, location)),
  ]
}

async function bodyIssues(route: DocumentRoute, call: Call, { init }: Encoded): Promise<Issue[]> {
  const { body } = call.context.params
  if (body === undefined) return route.required?.body && init.body == null ? [missing('body')] : []
  if (isRaw(body)) return []
  const content = route.body ?? {}
  const label =
    kindOf(init.body) === 'FormData' ? 'multipart/form-data' : init.headers.get('content-type')
  const key = mediaKey(content, label) ?? Object.keys(content)[0] ?? ''
  const issues = await argumentIssues(call, content[key], body, 'body')
  if (!isMultipart(key)) return issues
  // The types take a file for any text field, since documents often leave out `format: binary`.
  const files = Object.entries(body ?? {}).flatMap(([name, value]) =>
    Array.isArray(value)
      ? value.map((item, index) => isFile(item) && `body.${name}.${index}`)
      : isFile(value) && `body.${name}`,
  )
  return issues.filter(({ field }) => !files.includes(field))
}

/** The issues that remain with these headers: middleware may add one, or replace an argument. */
async function headerIssues(route: DocumentRoute, call: Call, sent: Headers): Promise<Issue[]> {
  const { params, encode } = call.context
  const isSent = (name: string): boolean => sent.has(name) || PLATFORM_HEADERS.test(name)
  const issues = await parameterIssues(route, call, 'header', isSent)
  if (issues.length === 0) return issues
  const own = encode(params).init.headers
  const replaced = [...sent.keys()].filter((name) => sent.get(name) !== own.get(name))
  return issues.filter(
    ({ field }) => !replaced.some((name) => `${field}.`.startsWith(`header.${name}.`)),
  )
}

export async function checkDocumentRequest(
  route: DocumentRoute,
  call: Call,
  request: Encoded,
): Promise<Encoded> {
  // The template, the base URL or outer middleware may have written it.
  const isInUrl = (name: string): boolean =>
    new URLSearchParams(request.url.replace(/[^?]*/, '')).has(name)
  const issues = [
    ...(await parameterIssues(route, call, 'path')),
    ...(await parameterIssues(route, call, 'query', isInUrl)),
    // None is required, since a browser sends cookies of its own.
    ...(await parameterIssues(route, call, 'cookie')),
    ...(await bodyIssues(route, call, request)),
  ]
  const inHeaders = await headerIssues(route, call, request.init.headers)
  if (issues.length > 0) await call.refuse([...issues, ...inHeaders])
  else if (inHeaders.length > 0) {
    // Middleware further in may still set them, so they are judged as the request leaves.
    intercept(call.context, async (url, init, fetch) => {
      const left = await headerIssues(route, call, new Headers(init.headers))
      if (left.length > 0) await call.refuse(left).catch((error) => blame('caller', error))
      return fetch(url, init)
    })
  }
  return request
}
