// Checks a call's arguments against a generated route. It changes nothing.
import type { Call, Encoded } from './checker'
import type { DocumentRoute } from './document'
import { parameterIssues } from './document-arguments'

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
  ]
  for (const check of route.checks ?? [])
    issues.push(...(await check(route, call, request, issues)))
  if (issues.length > 0) await call.refuse(issues)
  return request
}
