import { HttpHandler, HttpResponse } from 'msw'
import { forMethod } from '../../server/head'
import type { Route } from '../../server/types'

/** Turns the routes that `implement` gives into msw handlers under a base URL. */
export function toMswHandlers(baseUrl: string, routes: readonly Route[]): HttpHandler[] {
  const base = baseUrl.replace(/\/$/, '')
  // msw allows a trailing slash that a pattern lacks, but requires one that it has.
  const urlOf = ({ pattern }: Route): string => (pattern === '/' && base ? base : base + pattern)
  const ownHeads = new Set(routes.filter(({ method }) => method === 'HEAD').map(({ path }) => path))
  const methodOf = ({ method, path }: Route): string | RegExp =>
    method === 'GET' && !ownHeads.has(path) ? /^(GET|HEAD)$/ : method
  return routes.map(
    (route) =>
      new HttpHandler(methodOf(route), urlOf(route), async ({ request }) => {
        // With no reply, msw tries its next handler.
        if (!route.matches(request.method, new URL(request.url).pathname)) return undefined
        const response = forMethod(request.method, await route.handle(request))
        // Only msw's own class passes Set-Cookie on to its cookie store.
        const { body, status, headers } = response
        return new HttpResponse(body, { status, headers })
      }),
  )
}
