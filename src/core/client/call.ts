import { runChain, toWrapperInit } from '../pipeline/chain'
import { dataOf, toResult, transport } from '../pipeline/exchange'
import { encodeRequest } from '../request/encode'
import { isBytes, isRecord } from '../request/kinds'
import { copies } from '../request/parts'
import { namesIn } from '../request/template'
import type { HeadersInput } from '../types/config'
import type { ApiResponse } from '../types/middleware'
import type { Params } from '../types/serializers'
import { overlayParams } from './config'
import { pick } from './flat'
import { type AnyCallOptions, resolveCall } from './options'
import { type ClientPlan, type OperationState, planOf } from './plan'

type MaybePromised = { then?: unknown } | undefined

let idPrefix: string | undefined
let calls = 0

/** Sorts a call's arguments by location, and adds the values from `with()`. */
export function paramsOf(
  { group }: OperationState,
  { client: { bound }, template }: ClientPlan,
  args: unknown,
): Params {
  const given: Params = group?.(args) ?? args ?? {}
  if (!bound) return given
  const params = overlayParams(bound, given)
  // A supplied path value belongs only to the templates that name it.
  if (bound.path) params.path = pick(params.path, namesIn(template, params.path))
  return params
}

/** Takes one call from arguments to result. */
export async function runCall(
  operation: OperationState,
  args: unknown,
  given?: AnyCallOptions,
): Promise<ApiResponse> {
  const plan = planOf(operation)
  const params = paramsOf(operation, plan, args)
  const call = resolveCall(plan, given)
  for (const source of plan.client.headers) {
    const value = typeof source === 'function' ? source() : source
    // By shape, because test runners and frameworks bring their own `Promise`.
    call.clientHeaders.push((value as MaybePromised)?.then ? await value : (value as HeadersInput))
  }

  // Encoding cannot wait for the bytes of a foreign Blob, so they are read first. React Native
  // reads a file by its `uri`.
  if (plan.mediaType) {
    const fields = isRecord(params.body) ? Object.values(params.body) : [params.body]
    for (const value of fields.flat() as Partial<Blob>[]) {
      if (isBytes(value) && value.arrayBuffer && !(value instanceof Blob) && !('uri' in value))
        copies.set(value, new Blob([await value.arrayBuffer()], value))
    }
  }

  const outgoing = encodeRequest(call, params)
  const layers = [...plan.use, ...(given?.use ?? [])]
  if (!layers.length) {
    const response = await transport(call, outgoing)
    return toResult(call, response, await dataOf(call, response), outgoing.url)
  }

  // Random text is slow to make, so only the part that tells processes apart is random.
  idPrefix ??= Math.random().toString(36).slice(2)
  return await runChain(call, layers, outgoing, {
    schemaPath: plan.path,
    method: operation.method,
    params,
    id: `${idPrefix}-${++calls}`,
    meta: { ...operation.meta, ...given?.meta },
    options: call.options,
    security: plan.hints.security,
    securitySchemes: plan.hints.securitySchemes,
    encode(changed) {
      const { url, init } = encodeRequest(call, changed)
      return { url, init: toWrapperInit(init) }
    },
  })
}
