import type { Contract } from '../contract/define'
import { build, type DocumentContract, isDocumentContract } from '../contract/document'
import { asDeclared, readDocumentInput } from './document'
import { type Input, readInput } from './input'
import { fitsMethod, inRoutingOrder } from './order'
import { UnsupportedBody } from './read'
import { type Reply, refusal, toResponse } from './reply'
import { hostPattern, matchPath, parseSegments } from './template'
import type { Handlers, Route } from './types'

type AnyHandler = (input: unknown) => Reply | Promise<Reply>

/** What a contract does on either side of a handler. */
interface Checks {
  read(request: Request, variables: [string, string][], parsed?: { body: unknown }): Promise<Input>
  write?(reply: Reply): Reply
}

function checksOf(
  key: string,
  contract: Contract | DocumentContract | undefined,
): Checks | undefined {
  if (!contract || !isDocumentContract(contract)) {
    const schemas = contract ? contract[key] : {}
    return (
      schemas && {
        read: (request, variables, parsed) => readInput(schemas, request, variables, parsed),
      }
    )
  }
  const lazy = contract['~routes'][key]
  const path = key.slice(key.indexOf(' ') + 1)
  return (
    lazy && {
      read: (request, variables, parsed) =>
        readDocumentInput({ route: build(lazy), path, contract }, request, variables, parsed),
      write: (reply) => asDeclared(build(lazy), reply),
    }
  )
}

function toRoute(key: string, handler: AnyHandler, checks: Checks): Route {
  const [, method, path] = /^([A-Z]+) (\/[^?]*)$/.exec(key) ?? []
  if (!method || !path) {
    throw new TypeError(`Cannot serve '${key}': write a route as 'GET /users/{id}', with no query`)
  }
  if (typeof handler !== 'function') throw new TypeError(`The handler of '${key}' is no function`)
  const segments = parseSegments(path)
  return {
    method,
    path,
    pattern: hostPattern(segments),
    matches: (sent, pathname) =>
      fitsMethod(method, sent) && matchPath(segments, pathname) !== undefined,
    async handle(request, parsed) {
      const variables = matchPath(segments, new URL(request.url).pathname)
      if (!variables) return new Response(null, { status: 404 })
      const read = await checks.read(request, variables, parsed).catch((error: unknown) => {
        if (error instanceof UnsupportedBody) return error
        throw error
      })
      if (read instanceof UnsupportedBody)
        return refusal(415, [{ field: 'body', message: read.message }])
      if (read.issues.length > 0) return refusal(400, read.issues)
      const reply = await handler(read.input)
      return toResponse(checks.write?.(reply) ?? reply)
    },
  }
}

function toRoutes(handlers: object, contract?: Contract | DocumentContract): Route[] {
  const routes = Object.entries(handlers).map(([key, handler]) => {
    const checks = checksOf(key, contract)
    if (!checks) throw new TypeError(`The contract has no route '${key}'`)
    return toRoute(key, handler, checks)
  })
  return inRoutingOrder(routes, ({ path }) => parseSegments(path))
}

/** Handlers for any routes of a `paths` type: `implement<paths>()({ 'GET /users/{id}': … })`. */
export function implement<Paths>(): <Keys extends string>(
  handlers: Handlers<Paths, Keys>,
) => Route[]
/** Handlers for any routes of a contract. A request that fails its schemas gets a 400. */
export function implement<C extends Contract | DocumentContract, Keys extends string>(
  contract: C,
  handlers: Handlers<C, Keys>,
): Route[]
export function implement(
  contract?: Contract | DocumentContract,
  handlers: object = {},
): Route[] | ((handlers: object) => Route[]) {
  return contract ? toRoutes(handlers, contract) : (given) => toRoutes(given)
}
