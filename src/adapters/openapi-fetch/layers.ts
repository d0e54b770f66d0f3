// Takes a compatible call through the middleware of `client.fetcher`, inside the call's hooks.
import { resolveCall } from '../../core/client/options'
import { runChain, toWrapperInit } from '../../core/pipeline/chain'
import { type LazyRequest, replaceRequest, toOutgoing } from '../../core/pipeline/lazy-request'
import type { Outgoing } from '../../core/request/encode'
import { rebuildResponse } from '../../core/response/rebuild'
import type { Method } from '../../core/types/document'
import type { ApiResponse, CallContext, Middleware } from '../../core/types/middleware'
import { requestWith, type SettledCall } from './call'
import { sendKept } from './connection'
import { readBody } from './reply'
import { encode } from './request'

/** A reply, with its body if middleware has had that read already. */
export interface Answer {
  response: Response
  read?: () => unknown
}

/** A request as it was first built, and as the hooks have left it. */
export interface Departure extends Outgoing {
  built: Request
  request: Request
  id: string
}

/** One reply from the network. `unread` is a copy for `onResponse` hooks, which expect its bytes. */
interface Arrival {
  response: Response
  unread: Response | undefined
  body?: unknown
  isMalformed?: boolean
}

export async function throughLayers(
  settled: SettledCall,
  layers: readonly Middleware[],
  { url, init, built, request, id }: Departure,
  isWatched: boolean,
): Promise<Answer> {
  let latest: Arrival | undefined
  async function parse(_: unknown, response: Response): Promise<unknown> {
    const isStreamed = response.ok && settled.options.parseAs === 'stream'
    const unread = isStreamed ? response : isWatched ? response.clone() : undefined
    const arrival: Arrival = { response, unread }
    latest = arrival
    try {
      arrival.body = await readBody(settled, request.method, response)
    } catch (error) {
      arrival.isMalformed = /^(Syntax|Parse)Error$/.test(Object(error).name)
      throw error
    }
    return arrival.body
  }

  const plan = { ...settled.plan, hints: { ...settled.plan.hints, parse } }
  const call = resolveCall(plan, {
    ...settled.options,
    parseAs: settled.parseAs,
    bodySerializer: undefined,
    // Hooks may have left properties on the request for a custom `fetch`.
    fetch:
      settled.transport ??
      ((url, init) =>
        sendKept(requestWith(settled.Request, url, init, { ...init, ...request }), settled.send)),
  })
  const context: CallContext = {
    schemaPath: plan.path,
    method: plan.method.toLowerCase() as Method,
    params: { ...settled.params, body: settled.body },
    id,
    meta: { ...(settled.init as { meta?: object }).meta },
    options: call.options,
    security: plan.hints.security,
    securitySchemes: plan.hints.securitySchemes,
    encode(params) {
      const changed = encode(settled, params)
      return { url: changed.url, init: toWrapperInit(changed.init) }
    },
  }
  const lazy: LazyRequest = { plan, url, init, built }
  replaceRequest(lazy, request)

  let reply: Omit<ApiResponse, 'ok'>
  try {
    reply = await runChain(call, layers, await toOutgoing(lazy), context)
  } catch (error) {
    // A body that does not parse is no matter for `onError`, and `onResponse` may yet repair it.
    if (latest?.isMalformed) {
      const { unread, response } = latest
      return unread ? { response: unread } : { response, read: () => Promise.reject(error) }
    }
    if (!(error instanceof plan.Error() && error.status > 0)) throw error
    reply = error
  }

  const { response, data } = reply
  const isAsItArrived = latest && latest.response === response && latest.body === data
  if (isAsItArrived && latest?.unread) return { response: latest.unread }
  const isOwn = response && response.status === reply.status && !isWatched
  return { response: isOwn ? response : rebuildResponse(call, reply), read: () => data }
}
