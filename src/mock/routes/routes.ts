import { isRecord } from '../../core/request/kinds'
import { fitsMethod } from '../../server/order'
import { matchPath } from '../../server/template'
import type { Route } from '../../server/types'
import type { StoredApi } from '../format'
import { readSeed } from '../options'
import type { MockOptions, MockRoutes } from '../types'
import { type Candidate, type Layout, layoutOf, type Slot } from './layout'
import { checkReplacement, respond, type Setup } from './responder'
import { joinPieces, likenessOf, type Shape } from './shapes'

export interface MockRoute extends Route, Shape {}

function toRoute(slot: Slot, setup: Setup): MockRoute {
  const { method, path, pattern, segments, isWidened, candidates } = slot
  return {
    method,
    path,
    pattern,
    segments,
    isWidened,
    matches: (sent, pathname) =>
      fitsMethod(method, sent) && matchPath(segments, pathname) !== undefined,
    async handle(request, parsed) {
      const scoreOf = (one: Candidate): number =>
        likenessOf(one.template, request) * 4 +
        (one.isWidened ? 0 : 2) +
        (setup.handlers[one.key] ? 1 : 0)
      const chosen = candidates.reduce((one, other) =>
        scoreOf(other) > scoreOf(one) ? other : one,
      )
      const pieces = matchPath(chosen.segments, new URL(request.url).pathname)
      if (!pieces) return new Response(null, { status: 404 })
      const variables = chosen.isWidened ? joinPieces(pieces) : pieces
      return respond(setup, chosen, { request, variables, parsed })
    },
  }
}

export function createRoutes(
  caller: string,
  { api, slots }: Layout,
  options: MockOptions,
  otherOptions: string[] = [],
): MockRoute[] {
  const seed = readSeed(caller, options, ['handlers', ...otherOptions])
  const handlers: unknown = options.handlers ?? {}
  if (!isRecord(handlers)) throw new TypeError(`${caller}: handlers must be an object`)
  for (const [key, replacement] of Object.entries(handlers)) {
    const load = Object.hasOwn(api.operations, key) && api.operations[key]
    if (!load) throw new TypeError(`${caller}: the API has no route '${key}'`)
    checkReplacement(key, load(), replacement)
  }
  const setup = { api, seed, handlers: { ...handlers } }
  return slots.map((slot) => toRoute(slot, setup))
}

/** For generated code: `mockRoutes`. */
export const routesFor =
  <Paths>(load: () => StoredApi): MockRoutes<Paths> =>
  (options = {}) =>
    createRoutes('mockRoutes', layoutOf(load), options as MockOptions)
