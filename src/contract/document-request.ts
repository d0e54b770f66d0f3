// Checks a call's arguments against a generated route. It changes nothing.
import { isMultipart } from '../core/media-types'
import { isRaw, kindOf } from '../core/request/kinds'
import { isFile } from '../core/request/parts'
import type { ParameterLocation, Values } from '../core/types/serializers'
import { intercept } from '../shared/call'
import { blame } from '../shared/transient'
import { type Call, type Encoded, issuesOf, missing } from './checker'
import { type DocumentRoute, mediaKey } from './document'
import type { Issue } from './schema'

/** `fetch` writes these itself, where no middleware can see them. */
const PLATFORM_HEADERS =
  /^header\.(accept-|content-length|cookie|host|origin|referer|sec-|user-agent)/

async function parameterIssues(
  route: DocumentRoute,
  call: Call,
  location: ParameterLocation,
): Promise<Issue[]> {
  const required = route.required?.[location] ?? []
  const values: Values = Object.create(null)
  for (const [given, value] of Object.entries(call.context.params[location] ?? {})) {
    const name = location === 'header' ? given.toLowerCase() : given
    // The client leaves `null` out, which is a fault only where a value is required.
    if (value !== undefined)
      values[name] = value === null && !required.includes(name) ? undefined : value
  }
  // A browser sends cookies of its own.
  const absent = location === 'cookie' ? [] : required.filter((name) => !(name in values))
  return [
    ...absent.map((name) => missing(`${location}.${name}`)),
    ...(await issuesOf(call, route.parameters?.[location], values, location)),
  ]
}

async function bodyIssues(route: DocumentRoute, call: Call, { init }: Encoded): Promise<Issue[]> {
  const { body } = call.context.params
  const content = route.body ?? {}
  const label =
    kindOf(init.body) === 'FormData' ? 'multipart/form-data' : init.headers.get('content-type')
  const key = mediaKey(content, label) ?? Object.keys(content)[0] ?? ''
  if (body === undefined) return route.required?.body && init.body == null ? [missing('body')] : []
  if (isRaw(body)) return []
  const issues = await issuesOf(call, content[key], body, 'body')
  if (!isMultipart(key) || issues.length === 0) return issues
  // The types take a file for any text field, since documents often leave out `format: binary`.
  const files = Object.entries(body ?? {}).flatMap(([name, value]) =>
    Array.isArray(value)
      ? value.map((item, index) => isFile(item) && `body.${name}.${index}`)
      : isFile(value) && `body.${name}`,
  )
  return issues.filter(({ field }) => !files.includes(field))
}

export async function checkDocumentRequest(
  route: DocumentRoute,
  call: Call,
  request: Encoded,
): Promise<Encoded> {
  const { context, refuse } = call
  const issuesIn = (location: ParameterLocation): Promise<Issue[]> =>
    parameterIssues(route, call, location)
  const issues = [
    ...(await issuesIn('path')),
    ...(await issuesIn('query')),
    ...(await issuesIn('cookie')),
    ...(await bodyIssues(route, call, request)),
  ]
  const inHeaders = (await issuesIn('header')).filter(({ field }) => !PLATFORM_HEADERS.test(field))
  /** A header that came from elsewhere has replaced the argument, or stands in for it. */
  const remaining = (sent: Headers): Issue[] =>
    inHeaders.filter(({ field }) => {
      const [, name = ''] = field.split('.')
      const isGiven = Object.keys(context.params.header ?? {}).some(
        (one) => one.toLowerCase() === name,
      )
      return (
        sent.get(name) === (isGiven ? context.encode(context.params).init.headers.get(name) : null)
      )
    })

  if (issues.length > 0) await refuse([...issues, ...remaining(request.init.headers)])
  else if (inHeaders.length > 0) {
    // Middleware further in may still set them, so they are judged as the request leaves.
    intercept(context, async (url, init, fetch) => {
      const left = remaining(new Headers(init.headers))
      if (left.length > 0) await refuse(left).catch((error) => blame('caller', error))
      return fetch(url, init)
    })
  }
  return request
}
