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

function toRoute({ candidates, ...slot }: Slot, setup: Setup): MockRoute {
  return {
    ...slot,
    matches: (sent, pathname) =>
      fitsMethod(slot.method, sent) && matchPath(slot.segments, pathname) !== undefined,
    async handle(request, parsed) {
      const scoreOf = ({ template, isWidened, key }: Candidate): number =>
        likenessOf(template, request) * 4 + (isWidened ? 0 : 2) + (setup.handlers[key] ? 1 : 0)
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
