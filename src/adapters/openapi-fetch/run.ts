import type { Middleware as Layer } from '../../core/types/middleware'
import { type CallInit, requestWith } from './call'
import type { Connection } from './connection'
import { runOnError, runOnRequest, runOnResponse, watchesReplies } from './hooks'
import { type Answer, throughLayers } from './layers'
import { readBody } from './reply'
import { encode } from './request'
import { settleCall } from './settle'
import type { HeadersOptions } from './types'

export type Outcome = { data?: unknown; error?: unknown; response: Response }

/** A short text that tells calls apart. It is no secret. */
export const randomID = (): string => Math.random().toString(36).substring(2, 11)

/** Takes one call from arguments to result. With no middleware, `fetch` is called at once. */
export async function runCall(
  connection: Connection,
  method: string,
  path: string,
  given: CallInit,
): Promise<Outcome> {
  const call = settleCall(connection, method, path, given)
  const { plan, params, options } = call
  const hooks = [...connection.hooks, ...(given.middleware ?? [])]
  const layers = plan.use.filter((layer) => !(connection.hooks as readonly Layer[]).includes(layer))
  for (const source of plan.client.headers) {
    const headers = typeof source === 'function' ? await source() : source
    call.clientHeaders.push(headers as HeadersOptions)
  }

  const { url, init } = encode(call, { ...params, body: call.body })
  const built = requestWith(call.Request, url, init, call.init)
  const id = randomID()
  const context = { request: built, schemaPath: path, params, options, id }

  async function exchange(): Promise<Answer> {
    const { request } = context
    let answer: Answer
    try {
      const departure = { url, init, built, request, id }
      answer =
        layers.length || call.transport
          ? await throughLayers(call, layers, departure, watchesReplies(hooks))
          : { response: await call.send(request) }
    } catch (error) {
      answer = { response: await runOnError(hooks, context, error) }
    }
    if (!watchesReplies(hooks)) return answer
    const response = await runOnResponse(hooks, context, answer.response)
    // A hook that clones a Response gives it another stream.
    return response === answer.response && options.parseAs !== 'stream' ? answer : { response }
  }

  const early = hooks.length ? await runOnRequest(hooks, context) : undefined
  const { response, read }: Answer = early ? { response: early } : await exchange()
  const body = await (read ? read() : readBody(call, context.request.method, response))
  return response.ok ? { data: body, response } : { error: body, response }
}
