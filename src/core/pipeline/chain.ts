import { ApiError } from '../errors'
import type { Outgoing } from '../request/encode'
import type { Call } from '../request/plan'
import type { ApiResponse, CallContext, Middleware, WrapperInit } from '../types/middleware'
import { dataOf, settle, toResult, transport } from './exchange'
import { isParsed, type Reply, runHooks } from './hooks'
import { type LazyRequest, toOutgoing } from './lazy-request'

export const toWrapperInit = (init: RequestInit): WrapperInit =>
  init.headers instanceof Headers
    ? (init as WrapperInit)
    : { ...init, headers: new Headers(init.headers) }

/**
 * Sends a request through the layers, outermost first. Wrappers trade in parsed results and hooks
 * in Responses; a reply changes form only where one kind of layer meets the other.
 *
 * `return await` settles in one tick where `return` takes three, which shows in a call's overhead.
 */
export function runChain(
  call: Call,
  layers: readonly Middleware[],
  outgoing: Outgoing,
  context: CallContext,
): Promise<ApiResponse> {
  async function forWrapper(index: number, outgoing: Outgoing): Promise<ApiResponse> {
    const layer = layers[index]
    try {
      if (typeof layer === 'function') {
        const result = await layer(
          outgoing.url,
          toWrapperInit(outgoing.init),
          (url, init) => forWrapper(index + 1, { url, init }),
          context,
        )
        if (!result) throw new TypeError(`${call.plan.label}: a wrapper returned no result`)
        return settle(call, result)
      }
      const reply = await (layer
        ? forHooks(index, { plan: call.plan, ...outgoing })
        : transport(call, outgoing))
      return isParsed(reply)
        ? settle(call, reply)
        : toResult(call, reply, await dataOf(call, reply), outgoing.url)
    } catch (error) {
      // An `ApiError` that middleware made becomes this operation's own. Another operation's, say
      // from a token refresh, stays as it is: its body does not have this operation's types.
      throw error instanceof ApiError && !('getActualType' in error)
        ? new (call.plan.Error())(error)
        : error
    }
  }

  async function forHooks(index: number, lazy: LazyRequest): Promise<Reply> {
    const layer = layers[index]
    if (typeof layer === 'object') {
      return await runHooks(call, context, layer, lazy, () => forHooks(index + 1, lazy))
    }
    try {
      const outgoing = await toOutgoing(lazy)
      return await (layer ? forWrapper(index, outgoing) : transport(call, outgoing))
    } catch (error) {
      // To a hook, an error status is a response like any other.
      if (error instanceof call.plan.Error() && error.status > 0) return error
      throw error
    }
  }

  return forWrapper(0, outgoing)
}
