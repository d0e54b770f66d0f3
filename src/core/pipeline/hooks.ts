import { isStream } from '../request/kinds'
import type { Call } from '../request/plan'
import { rebuildResponse } from '../response/rebuild'
import type { ApiResponse, CallContext, Hooks } from '../types/middleware'
import { type LazyRequest, replaceRequest, withRequest } from './lazy-request'

/** A reply that nobody has parsed yet, or the outcome of a wrapper: its result or its `ApiError`. */
export type Reply = Response | Omit<ApiResponse, 'ok'>

// Its own, because node-fetch's Response inherits a `data`.
export const isParsed = (reply: Reply): reply is Omit<ApiResponse, 'ok'> =>
  Object.hasOwn(reply, 'data')

// By shape, because frameworks and polyfills bring their own classes.
const isResponse = (value: unknown): value is Response =>
  'bodyUsed' in Object(value) && 'ok' in Object(value)

/** Runs one layer of hooks around `inward`. */
export async function runHooks(
  call: Call,
  context: CallContext,
  hooks: Hooks,
  lazy: LazyRequest,
  inward: () => Promise<Reply>,
): Promise<Reply> {
  function refuse(hook: keyof Hooks, returned: unknown): void {
    if (typeof returned === 'object' && returned) {
      throw new TypeError(`${call.plan.label}: ${hook} returned the wrong object`)
    }
  }

  if (hooks.onRequest) {
    const returned = await hooks.onRequest(withRequest(context, lazy))
    if (isResponse(returned)) return returned
    if (returned?.method) replaceRequest(lazy, returned)
    else refuse('onRequest', returned)
  }

  let reply: Reply
  try {
    reply = await inward()
  } catch (error) {
    const returned = await hooks.onError?.(withRequest(context, lazy, { error }))
    if (isResponse(returned)) return returned
    if ('message' in Object(returned)) throw returned
    refuse('onError', returned)
    throw error
  }
  if (!hooks.onResponse) return reply

  const response = isParsed(reply) ? rebuildResponse(call, reply) : reply
  const returned = await hooks.onResponse(withRequest(context, lazy, { response }))
  if (returned !== response) {
    if (isResponse(returned)) return returned
    refuse('onResponse', returned)
  }
  if (!isParsed(reply)) return reply

  // The wrapper's own `data` goes on, unless it is a stream, which the rebuilt Response now holds.
  if (isStream(reply.data) && response.body) return response
  // A result is copied, since a wrapper may be keeping it in a cache.
  return Object.assign(reply instanceof Error ? reply : { ...reply }, { headers: response.headers })
}
