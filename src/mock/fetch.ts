import { forMethod } from '../server/head'
import { ANY_SEGMENT, rankOf } from '../server/template'
import { throwIfAborted, untilAborted } from '../shared/abort'
import type { StoredApi } from './format'
import { layoutOf } from './routes/layout'
import { createRoutes, type MockRoute } from './routes/routes'
import type { Fetch, MockFetch, MockFetchOptions } from './types'

/** Outside a browser, a relative URL has nothing else to be resolved against. */
function resolve(address: string): URL {
  const here = globalThis.location?.href ?? ''
  try {
    return new URL(address, here.startsWith('http') ? here : 'http://localhost/')
  } catch {
    // The parser's own message quotes the URL, which may hold a credential.
    throw new TypeError('mockFetch was given an invalid URL')
  }
}

const pathOf = (baseUrl: string): string =>
  resolve(baseUrl.replace(/^[^/]*\/\/[^/]*|^(?!\/)/, '/').replace(/^\/+/, '/')).pathname.replace(
    /\/$/,
    '',
  )

interface Bases {
  paths: string[]
  /** Whether a route may stand under no other path. */
  isClosed: boolean
}

/**
 * A route matches the end of a path, so several may. One right under a known base wins. Then what
 * comes before a route counts as variables, and the first literal segment decides, as in a router.
 */
function findRoute(
  routes: MockRoute[],
  method: string,
  pathname: string,
  bases: Bases,
): MockRoute | undefined {
  const texts = pathname.split('/')
  const ranked = routes.flatMap((route) => {
    const { segments } = route
    if (segments.length >= texts.length || !route.matches(method, pathname)) return []
    const before = texts.slice(0, texts.length - segments.length)
    const prefix = before.join('/')
    const isRoot = segments.length === 0
    const isKnown = bases.paths.includes(isRoot ? prefix.replace(/\/$/, '') : prefix)
    // The root would match every path.
    if (!isKnown && (bases.isClosed || (isRoot && !pathname.endsWith('/')))) return []
    const rank = rankOf([...before.map(() => ANY_SEGMENT), ...segments])
    // Of equals, a value with slashes is the least likely, and a short prefix the most.
    return [
      {
        route,
        order: `${isKnown ? 0 : 1}${rank}${route.isWidened ? 1 : 0}${'-'.repeat(before.length)}`,
      },
    ]
  })
  return ranked.sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))[0]?.route
}

function toRequest(input: Parameters<Fetch>[0], init: RequestInit | undefined): Request {
  const options = { duplex: 'half', ...init }
  if (typeof input === 'object' && 'url' in input) return init ? new Request(input, options) : input
  const url = resolve(String(input))
  url.username = url.password = url.hash = ''
  return new Request(url.href, options)
}

/** For generated code: `mockFetch`. */
export function fetchFor<Paths>(load: () => StoredApi): MockFetch<Paths> {
  return (given = {}) => {
    const options = given as MockFetchOptions
    const layout = layoutOf(load)
    const routes = createRoutes('mockFetch', layout, options, ['baseUrl'])
    const { baseUrl } = options
    const bases =
      baseUrl === undefined
        ? { paths: layout.api.servers.map(pathOf).filter(Boolean), isClosed: false }
        : { paths: [pathOf(baseUrl)], isClosed: true }

    return async (input, init) => {
      throwIfAborted(init?.signal)
      const request = toRequest(input, init)
      const { url, signal } = request
      throwIfAborted(signal)
      const method = request.method.toUpperCase()
      const { pathname } = new URL(url)
      const route = findRoute(routes, method, pathname, bases)
      // Not a TypeError, which stands for a network fault and is retried.
      if (!route) throw new Error(`mockFetch has no route for ${method} ${pathname}`)
      const response = await untilAborted(route.handle(request), init?.signal ?? signal)
      return Object.defineProperty(forMethod(method, response), 'url', { value: url })
    }
  }
}
