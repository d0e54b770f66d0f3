import { stringifyJson } from '../request/json'
import { parseTemplate } from '../request/path'
import type { Plan, StyleTable } from '../request/plan'
import { parseAsFor } from '../response/parse'
import type { Method } from '../types/document'
import type { Middleware } from '../types/middleware'
import type { ClientState } from './config'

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

/** A plan, which holds for as long as its client is unchanged. */
export interface ClientPlan extends Plan {
  client: ClientState
  /** The client's middleware, then the endpoint's. */
  use: readonly Middleware[]
}

export function makePlan(
  { path, method, mediaType, accept, styles, use }: EndpointSpec,
  client: ClientState,
): ClientPlan {
  const json = {
    parse: client.json?.parse ?? JSON.parse,
    stringify: client.json?.stringify ?? stringifyJson,
  }
  const hints = client.hints?.(path, method, json) ?? {}
  const verb = method.toUpperCase()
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
    client,
    use: [...client.use, ...use],
  }
}
