import { isRecord } from '../../core/request/kinds'
import { fitsMethod, inRoutingOrder } from '../../server/order'
import { hostPattern, matchPath } from '../../server/template'
import type { Route } from '../../server/types'
import type { StoredApi } from '../format'
import { readSeed } from '../options'
import type { MockOptions, MockRoutes } from '../types'
import { createResponder, type Responder } from './responder'
import { barePath, joinPieces, likenessOf, type Shape, shapesOf } from './shapes'

export interface MockRoute extends Route, Shape {}

interface Candidate extends Shape {
  method: string
  path: string
  isReplaced: boolean
  respond: Responder
}

/** One route for all the operations whose requests a router cannot tell apart. */
function toRoute(candidates: [Candidate, ...Candidate[]]): MockRoute {
  const { method, path, segments, isWidened } =
    candidates.find((one) => !one.isWidened) ?? candidates[0]
  return {
    method,
    path: barePath(path),
    pattern: hostPattern(segments),
    segments,
    isWidened,
    matches: (sent, pathname) =>
      fitsMethod(method, sent) && matchPath(segments, pathname) !== undefined,
    async handle(request, parsed) {
      const scoreOf = (one: Candidate): number =>
        likenessOf(one.path, request) * 4 + (one.isWidened ? 0 : 2) + (one.isReplaced ? 1 : 0)
      const chosen = candidates.reduce((one, other) =>
        scoreOf(other) > scoreOf(one) ? other : one,
      )
      const pieces = matchPath(chosen.segments, new URL(request.url).pathname)
      if (!pieces) return new Response(null, { status: 404 })
      return chosen.respond(request, chosen.isWidened ? joinPieces(pieces) : pieces, parsed)
    },
  }
}

export function createRoutes(
  caller: string,
  api: StoredApi,
  options: MockOptions,
  otherOptions: string[] = [],
): MockRoute[] {
  if (api.format !== 1) throw new TypeError(`Mocks of format ${api.format} need a newer specfetch`)
  const seed = readSeed(caller, options, ['handlers', ...otherOptions])
  const handlers: unknown = options.handlers ?? {}
  if (!isRecord(handlers)) throw new TypeError(`${caller}: handlers must be an object`)
  const unknown = Object.keys(handlers).find((key) => !Object.hasOwn(api.operations, key))
  if (unknown !== undefined) throw new TypeError(`${caller}: the API has no route '${unknown}'`)

  const groups = new Map<string, [Candidate, ...Candidate[]]>()
  for (const [key, load] of Object.entries(api.operations)) {
    const [method = ''] = key.split(' ', 1)
    const path = key.slice(method.length + 1)
    const replacement = handlers[key]
    const respond = createResponder({ key, path, load, seed, json: api.json }, replacement)
    for (const shape of shapesOf(path, api.multiSegment?.[key])) {
      const candidate = { ...shape, method, path, respond, isReplaced: replacement !== undefined }
      const id = JSON.stringify([method, shape.segments.map(({ literals }) => literals)])
      const group = groups.get(id)
      if (group) group.push(candidate)
      else groups.set(id, [candidate])
    }
  }
  return inRoutingOrder([...groups.values()].map(toRoute), ({ segments }) => segments)
}

/** For generated code: `mockRoutes`. */
export const routesFor =
  <Paths>(load: () => StoredApi): MockRoutes<Paths> =>
  (options = {}) =>
    createRoutes('mockRoutes', load(), options as MockOptions)
