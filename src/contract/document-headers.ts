import { intercept } from '../shared/call'
import { blame } from '../shared/transient'
import type { Call } from './checker'
import type { DocumentRoute, RequestCheck } from './document'
import { parameterIssues } from './document-arguments'
import type { Issue } from './schema'

/** `fetch` writes these itself, where no middleware can see them. */
const PLATFORM_HEADERS = /^(accept-|sec-|(content-length|cookie|host|origin|referer|user-agent)$)/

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

/** For generated code: the check that a route with header parameters brings. It runs last. */
export const checkHeaders: RequestCheck = async (route, call, { init }, earlier) => {
  const issues = await headerIssues(route, call, init.headers)
  if (issues.length === 0 || earlier.length > 0) return issues
  // Middleware further in may still set them, so they are judged as the request leaves.
  intercept(call.context, async (url, init, fetch) => {
    const left = await headerIssues(route, call, new Headers(init.headers))
    if (left.length > 0) await call.refuse(left).catch((error) => blame('caller', error))
    return fetch(url, init)
  })
  return []
}
