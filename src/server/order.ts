import { rankOf, type Segment } from './template'

/** HEAD fits a GET route. */
export const fitsMethod = (method: string, sent: string): boolean =>
  sent === method || (sent === 'HEAD' && method === 'GET')

/** Hosts take the first match, so `/users/me` must precede `/users/{id}`, and HEAD precede GET. */
export function inRoutingOrder<One extends { method: string }>(
  routes: One[],
  segmentsOf: (route: One) => Segment[],
): One[] {
  return routes
    .map((route) => ({
      route,
      order: `${rankOf(segmentsOf(route))} ${route.method === 'HEAD' ? 0 : 1}`,
    }))
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .map(({ route }) => route)
}
