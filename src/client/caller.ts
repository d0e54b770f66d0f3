import { ApiError } from '../errors'
import { runChain, toWrapperInit } from '../pipeline/chain'
import { type Call, type ErrorClass, toResult, transport } from '../pipeline/exchange'
import { buildUrl, encodeRequest, type RequestSettings } from '../request/encode'
import { stringifyJson } from '../request/json'
import { parseTemplate } from '../request/path'
import type { Plan, StyleTable } from '../request/plan'
import { parseAsFor } from '../response/parse'
import type { Method } from '../types/document'
import type { ApiResponse, CallContext, Middleware } from '../types/middleware'
import type { OperationSettings } from '../types/operation'
import type { Params } from '../types/serializers'
import { type ClientState, overlay, overlayParams } from './config'
import { type AnyCallOptions, initOf, resolveOptions } from './options'

/** What the chain from `path()` to `create()` has collected. */
export interface EndpointSpec {
  client(): ClientState
  path: string
  method: Method
  mediaType: string | undefined
  accept?: string
  styles: StyleTable
  use: Middleware[]
}

/** Sorts a call's arguments by location. */
export type Grouper = (args: unknown) => Params

/** Takes one operation's calls from arguments to result. */
export interface Caller {
  call(args: unknown, options?: AnyCallOptions): Promise<ApiResponse>
  url(args: unknown): string
  settings(): OperationSettings
  errorClass(): ErrorClass
}

// By shape, because test runners and frameworks bring their own `Promise`.
const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

let idPrefix: string | undefined
let calls = 0

// Random text is slow to make, so only the part that tells processes apart is random.
function nextId(): string {
  idPrefix ??= Math.random().toString(36).slice(2, 10)
  return `${idPrefix}-${++calls}`
}

function makePlan(
  { path, method, mediaType, accept, styles }: EndpointSpec,
  client: ClientState,
): Plan {
  const verb = method.toUpperCase()
  const json = {
    parse: client.json?.parse ?? JSON.parse,
    stringify: client.json?.stringify ?? stringifyJson,
  }
  const hints = client.hints?.(path, method, json) ?? {}
  return {
    label: `${verb} ${path}`,
    verb,
    path,
    template: parseTemplate(path),
    mediaType: mediaType ?? hints.mediaType,
    accept: accept ?? hints.accept,
    reads: !accept && hints.binary ? 'blob' : parseAsFor(accept ?? hints.accept),
    json,
    styles,
    hints,
  }
}

function withBound(plan: Plan, bound: Params, given: Params): Params {
  const params = overlayParams(bound, given)
  const { path } = params
  // A supplied path value belongs only to the templates that name it.
  if (path && bound.path) {
    params.path = Object.fromEntries(plan.template.variables.map(({ name }) => [name, path[name]]))
  }
  return params
}

function defineError(label: string): ErrorClass {
  return class extends ApiError {
    constructor(reply: Omit<ApiResponse, 'ok'>) {
      super(reply, label)
    }
    getActualType(): unknown {
      return { status: this.status, data: this.data }
    }
  }
}

export function createCaller(spec: EndpointSpec, group: Grouper): Caller {
  let planned: { client: ClientState; plan: Plan } | undefined
  let OperationError: ErrorClass | undefined

  const errorClass = (): ErrorClass => {
    OperationError ??= defineError(`${spec.method.toUpperCase()} ${spec.path}`)
    return OperationError
  }

  function planFor(client: ClientState): Plan {
    if (planned?.client !== client) planned = { client, plan: makePlan(spec, client) }
    return planned.plan
  }

  function paramsFor(client: ClientState, plan: Plan, args: unknown): Params {
    const given = group(args)
    return client.bound ? withBound(plan, client.bound, given) : given
  }

  function url(args: unknown): string {
    const client = spec.client()
    const plan = planFor(client)
    return buildUrl(plan, resolveOptions(plan, client, {}), paramsFor(client, plan, args))
  }

  function settings(): OperationSettings {
    const client = spec.client()
    const plan = planFor(client)
    return {
      name: client.name,
      baseUrl: resolveOptions(plan, client, {}).baseUrl,
      accept: spec.accept,
      bound: client.bound,
      scopes: client.scopes,
      securitySchemes: plan.hints.securitySchemes,
    }
  }

  async function call(args: unknown, given?: AnyCallOptions): Promise<ApiResponse> {
    const client = spec.client()
    const plan = planFor(client)
    const params = paramsFor(client, plan, args)
    const options = resolveOptions(plan, client, given ?? {})
    const settings: RequestSettings = {
      options,
      init: given ? overlay(client.init, initOf(given)) : client.init,
      clientHeaders: [],
      callHeaders: given?.headers,
    }
    for (const source of client.headers) {
      const value = typeof source === 'function' ? source() : source
      settings.clientHeaders.push(isThenable(value) ? await value : value)
    }

    const current: Call = { plan, options, parseAs: given?.parseAs, errorClass }
    const outgoing = encodeRequest(plan, settings, params)
    const use = given?.use
    const layers =
      use || spec.use.length > 0 ? [...client.use, ...spec.use, ...(use ?? [])] : client.use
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
        const { url, init } = encodeRequest(plan, settings, changed)
        return { url, init: toWrapperInit(init) }
      },
    }
    return await runChain(current, context, layers, outgoing)
  }

  return { call, url, settings, errorClass }
}
