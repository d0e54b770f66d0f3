import { ApiError } from '../errors'
import { runChain, toWrapperInit } from '../pipeline/chain'
import { type Call, type ErrorClass, toResult, transport } from '../pipeline/exchange'
import { buildUrl, encodeRequest, type RequestSettings } from '../request/encode'
import type { HeadersInput } from '../types/config'
import type { ApiResponse, CallContext } from '../types/middleware'
import type { OperationSettings } from '../types/operation'
import type { Params } from '../types/serializers'
import { overlay, overlayParams } from './config'
import { pick } from './flat'
import { type AnyCallOptions, initOf, resolveOptions } from './options'
import { type ClientPlan, type EndpointSpec, makePlan } from './plan'

/** Sorts a call's arguments by location. */
export type Grouper = (args: unknown) => Params

/** Takes one operation's calls from arguments to result. */
export interface Caller {
  call(args: unknown, options?: AnyCallOptions): Promise<ApiResponse>
  url(args: unknown): string
  settings(): OperationSettings
  errorClass(): ErrorClass
}

let idPrefix: string | undefined
let calls = 0

// Random text is slow to make, so only the part that tells processes apart is random.
function nextId(): string {
  idPrefix ??= Math.random().toString(36).slice(2, 10)
  return `${idPrefix}-${++calls}`
}

function withBound({ client: { bound }, template }: ClientPlan, given: Params): Params {
  if (!bound) return given
  const params = overlayParams(bound, given)
  // A supplied path value belongs only to the templates that name it.
  if (bound.path)
    params.path = pick(
      params.path,
      template.variables.map(({ name }) => name),
    )
  return params
}

export function createCaller(spec: EndpointSpec, group: Grouper): Caller {
  let planned: ClientPlan | undefined
  let OperationError: ErrorClass | undefined

  function errorClass(): ErrorClass {
    OperationError ??= class extends ApiError {
      constructor(reply: Omit<ApiResponse, 'ok'>) {
        super(reply, currentPlan().label)
      }
      getActualType(): unknown {
        return { status: this.status, data: this.data }
      }
    }
    return OperationError
  }

  function currentPlan(): ClientPlan {
    const client = spec.client()
    if (planned?.client !== client) planned = makePlan(spec, client)
    return planned
  }

  function url(args: unknown): string {
    const plan = currentPlan()
    return buildUrl(plan, resolveOptions(plan), withBound(plan, group(args)))
  }

  function settings(): OperationSettings {
    const plan = currentPlan()
    const { name, bound, scopes } = plan.client
    return {
      name,
      bound,
      scopes,
      baseUrl: resolveOptions(plan).baseUrl,
      accept: spec.accept,
      securitySchemes: plan.hints.securitySchemes,
    }
  }

  async function call(args: unknown, given?: AnyCallOptions): Promise<ApiResponse> {
    const plan = currentPlan()
    const { client } = plan
    const params = withBound(plan, group(args))
    const options = resolveOptions(plan, given ?? {})
    const current: Call & RequestSettings = {
      plan,
      options,
      errorClass,
      parseAs: given?.parseAs,
      init: given ? overlay(client.init, initOf(given)) : client.init,
      clientHeaders: [],
      headers: given?.headers,
    }
    for (const source of client.headers) {
      const value = typeof source === 'function' ? source() : source
      // By shape, because test runners and frameworks bring their own `Promise`.
      current.clientHeaders.push('then' in Object(value) ? await value : (value as HeadersInput))
    }

    const outgoing = encodeRequest(plan, current, params)
    const layers = given?.use ? [...plan.use, ...given.use] : plan.use
    if (layers.length === 0)
      return await toResult(current, await transport(current, outgoing), outgoing.url)

    const context: CallContext = {
      schemaPath: spec.path,
      method: spec.method,
      params,
      id: nextId(),
      meta: { ...given?.meta },
      options,
      security: plan.hints.security,
      securitySchemes: plan.hints.securitySchemes,
      encode(changed) {
        const { url, init } = encodeRequest(plan, current, changed)
        return { url, init: toWrapperInit(init) }
      },
    }
    return await runChain(current, context, layers, outgoing)
  }

  return { call, url, settings, errorClass }
}
