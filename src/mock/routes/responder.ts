// Answers one operation: with a mock, or through the user's handler.
import { type DocumentRoute, normalMediaType } from '../../contract/document'
import { asDeclared } from '../../server/document'
import { type Reply, toResponse } from '../../server/reply'
import type { StoredApi, StoredOperation } from '../format'
import { mockReply } from '../replies/reply'
import { checkStatus } from '../replies/status'
import type { MockedReply } from '../types'
import { inputOf, parametersOf } from './input'
import type { Candidate } from './layout'
import { barePath } from './shapes'

export interface Setup {
  api: StoredApi
  seed: string
  /** The user's function or status for each operation that has one. */
  handlers: Record<string, unknown>
}

interface Incoming {
  request: Request
  /** Still escaped. */
  variables: [string, string][]
  parsed: { body: unknown } | undefined
}

type Load = () => StoredOperation

const loaded = /* @__PURE__ */ new WeakMap<Load, StoredOperation>()

function loadOnce(load: Load): StoredOperation {
  if (!loaded.has(load)) loaded.set(load, load())
  return loaded.get(load) as StoredOperation
}

/** The operation in the form that the readers and writers of `implement` take. */
function toDocumentRoute(operation: StoredOperation): DocumentRoute {
  const replies = Object.entries(operation.replies).map(([status, { bodies = [] }]) => [
    status,
    Object.fromEntries(bodies.map(({ type, schema }) => [normalMediaType(type), schema ?? null])),
  ])
  return { ...operation, replies: Object.fromEntries(replies) }
}

export function checkReplacement(
  key: string,
  operation: StoredOperation,
  replacement: unknown,
): void {
  if (typeof replacement === 'number') checkStatus(key, operation, replacement)
  else if (replacement !== undefined && typeof replacement !== 'function') {
    throw new TypeError(`The handler of '${key}' is neither a function nor a status`)
  }
}

const mock = (status?: number): MockedReply => ({ '~mocked': status })

export async function respond(
  { api, seed, handlers }: Setup,
  { key, template }: Candidate,
  { request, variables, parsed }: Incoming,
): Promise<Response> {
  const operation = loadOnce(api.operations[key] as Load)
  const route = toDocumentRoute(operation)
  const parse = api.json?.parse ?? JSON.parse
  const arrival = { route, path: barePath(template), request, variables, parse }
  const replacement = handlers[key]
  const answer: unknown =
    typeof replacement === 'function'
      ? await replacement({ ...(await inputOf(arrival, parsed)), mock })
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
