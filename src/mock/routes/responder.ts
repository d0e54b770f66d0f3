// Answers one operation: with a mock, or through the user's handler.
import { type DocumentRoute, normalMediaType } from '../../contract/document'
import type { JsonCodec } from '../../core/types/serializers'
import { asDeclared } from '../../server/document'
import { type Reply, toResponse } from '../../server/reply'
import type { StoredOperation } from '../format'
import { mockReply } from '../replies/reply'
import { checkStatus } from '../replies/status'
import type { MockedReply } from '../types'
import { inputOf, parametersOf } from './input'
import { barePath } from './shapes'

export type Responder = (
  request: Request,
  variables: [string, string][],
  parsed: { body: unknown } | undefined,
) => Promise<Response>

interface Source {
  /** Such as `GET /pets/{id}`. */
  key: string
  path: string
  load: () => StoredOperation
  seed: string
  json: JsonCodec | undefined
}

type Handler = (input: object) => Reply | MockedReply | Promise<Reply | MockedReply>

/** The operation in the form that the readers and writers of `implement` take. */
function toDocumentRoute(operation: StoredOperation): DocumentRoute {
  const replies = Object.entries(operation.replies).map(([status, { bodies = [] }]) => [
    status,
    Object.fromEntries(bodies.map(({ type, schema }) => [normalMediaType(type), schema ?? null])),
  ])
  return { ...operation, replies: Object.fromEntries(replies) }
}

/** `replacement` is the user's handler or status, if there is one. */
export function createResponder(
  { key, path, load, seed, json }: Source,
  replacement: unknown,
): Responder {
  const isHandled = typeof replacement === 'function'
  if (typeof replacement === 'number') checkStatus(key, load(), replacement)
  else if (replacement !== undefined && !isHandled) {
    throw new TypeError(`The handler of '${key}' is neither a function nor a status`)
  }
  const parse = json?.parse ?? JSON.parse
  const mock = (status?: number): MockedReply => ({ '~mocked': status })
  let operation: StoredOperation | undefined

  return async (request, variables, parsed) => {
    operation ??= load()
    const route = toDocumentRoute(operation)
    const arrival = { route, path: barePath(path), request, variables, parse }
    const answer = isHandled
      ? await (replacement as Handler)({ ...(await inputOf(arrival, parsed)), mock })
      : mock(replacement as number | undefined)

    if ('~mocked' in Object(answer)) {
      const values = { path: parametersOf(arrival, 'path'), query: parametersOf(arrival, 'query') }
      const asked = { key, operation, request, seed, parse, ...values }
      return mockReply(asked, (answer as MockedReply)['~mocked'])
    }
    if (typeof (answer as Reply | undefined)?.status !== 'number') {
      throw new TypeError(`The handler of '${key}' must return { status, body } or mock()`)
    }
    return toResponse(asDeclared(route, answer as Reply))
  }
}
