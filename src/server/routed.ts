import type { Route } from './types'

function isSameValue(segment: string, value: unknown): boolean {
  try {
    return decodeURIComponent(segment) === value
  } catch {
    // The route itself answers broken percent-encoding with a 400.
    return true
  }
}

/**
 * Whether the route fits, with the values that the host's router found for its pattern.
 * The host's guards judged those, and a URL parser may read the same path another way.
 */
export function fitsAsRouted(
  route: Route,
  method: string,
  { pathname }: URL,
  hostValue: ((name: string) => unknown) | undefined,
): boolean {
  if (!route.matches(method, pathname)) return false
  if (!hostValue) return true
  const parts = route.pattern.split('/').slice(1)
  const segments = pathname.split('/').slice(-parts.length)
  return parts.every(
    (part, index) =>
      !part.startsWith(':') || isSameValue(segments[index] ?? '', hostValue(part.slice(1))),
  )
}
