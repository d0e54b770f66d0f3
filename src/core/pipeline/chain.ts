import type { Outgoing } from '../request/encode'
import type { Call } from '../request/plan'
import type {
  ApiResponse,
  CallContext,
  Middleware,
  Wrapper,
  WrapperInit,
} from '../types/middleware'
import { adopt, settle, toResult, transport } from './exchange'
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
  context: CallContext,
  layers: readonly Middleware[],
  outgoing: Outgoing,
): Promise<ApiResponse> {
  async function runWrapper(
    wrapper: Wrapper,
    index: number,
    { url, init }: Outgoing,
  ): Promise<ApiResponse> {
    try {
      const result = await wrapper(
        url,
        toWrapperInit(init),
        (url, init) => forWrapper(index + 1, { url, init }),
        context,
      )
      if (!result) throw new TypeError(`${call.plan.label}: a wrapper returned no result`)
      return settle(call, result)
    } catch (error) {
      throw adopt(call, error)
    }
  }

  async function forWrapper(index: number, outgoing: Outgoing): Promise<ApiResponse> {
    const layer = layers[index]
    if (typeof layer === 'function') return await runWrapper(layer, index, outgoing)
    try {
      const reply = await (layer
        ? forHooks(index, { plan: call.plan, ...outgoing })
        : transport(call, outgoing))
      return isParsed(reply) ? settle(call, reply) : await toResult(call, reply, outgoing.url)
    } catch (error) {
      throw adopt(call, error)
    }
  }

  async function forHooks(index: number, lazy: LazyRequest): Promise<Reply> {
    const layer = layers[index]
    if (!layer) return await transport(call, await toOutgoing(lazy))
    if (typeof layer !== 'function') {
      return await runHooks(call, context, layer, lazy, () => forHooks(index + 1, lazy))
    }
    try {
      return await runWrapper(layer, index, await toOutgoing(lazy))
    } catch (error) {
      // To a hook, an error status is a response like any other.
      if (error instanceof call.plan.errorClass() && error.status > 0) return error
      throw error
    }
  }

  return forWrapper(0, outgoing)
}
