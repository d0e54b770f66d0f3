import { ApiError } from '../errors'
import { stringifyJson } from '../request/json'
import type { ErrorClass, Plan, StyleTable } from '../request/plan'
import { parseTemplate } from '../request/template'
import { parseAsFor } from '../response/parse'
import type { Method } from '../types/document'
import type { ApiResponse, Middleware } from '../types/middleware'
import type { Params, Values } from '../types/serializers'
import type { ClientState } from './config'

/** What the chain from `path()` to `create()` has collected. */
export interface EndpointSpec {
  client(): ClientState
  /** The client that made the endpoint. It differs from `client` after `via()`. */
  parent(): ClientState
  path: string
  method: Method
  mediaType: string | undefined
  accept?: string
  styles: StyleTable
  use: Middleware[]
}

/** A plan, which holds for as long as its client is unchanged. */
export interface ClientPlan extends Plan {
  client: ClientState
  /** The client's middleware, then the endpoint's. */
  use: readonly Middleware[]
}

/** Sorts a call's arguments by location. */
export type Grouper = (args: unknown) => Params

/** One operation, and what it keeps between calls. */
export interface OperationState extends EndpointSpec {
  /** For flat arguments. */
  group?: Grouper
  /** What `context.meta` starts from. Generated code passes it to `grouped().create()`. */
  meta?: Values | undefined
  plan?: ClientPlan
  Error?: ErrorClass
}

/** Made on demand, because a class is slow to make and most calls of `send()` need none. */
export function errorClassOf(operation: OperationState): ErrorClass {
  // biome-ignore lint/suspicious/noAssignInExpressions: made once, then kept
  return (operation.Error ??= class extends ApiError {
    constructor(reply: Omit<ApiResponse, 'ok'>) {
      super(reply, planOf(operation).label)
    }
    getActualType(): unknown {
      return { status: this.status, data: this.data }
    }
  })
}

export function planOf(operation: OperationState): ClientPlan {
  const client = operation.client()
  if (operation.plan?.client === client) return operation.plan

  const { path, method, mediaType, accept, styles, use } = operation
  // What the document says holds on any client, so one that has no hints borrows them, and the codec.
  const described = client.hints ? client : operation.parent()
  const json = {
    parse: client.json?.parse ?? described.json?.parse ?? JSON.parse,
    stringify: client.json?.stringify ?? described.json?.stringify ?? stringifyJson,
  }
  const hints = described.hints?.(path, method, json) ?? {}
  operation.plan = {
    label: `${method.toUpperCase()} ${path}`,
    method: method.toUpperCase(),
    path,
    template: parseTemplate(path),
    mediaType: mediaType ?? hints.mediaType,
    accept: accept ?? hints.accept,
    parseAs: !accept && hints.binary ? 'blob' : parseAsFor(accept ?? hints.accept),
    json,
    styles,
    hints,
    client,
    use: [...client.use, ...use],
    Error: () => errorClassOf(operation),
  }
  return operation.plan
}
