import { JSON_TYPE } from '../media-types'
import { encodeBody } from '../request/body'
import { serializePairs } from '../request/pairs'
import { fillPath, parseTemplate } from '../request/path'
import type { CallOptions } from '../types/config'
import type { ResolvedOptions } from '../types/middleware'
import type { ParseAs } from '../types/result'
import type { ClientPlan } from './plan'

export type AnyCallOptions = CallOptions<ParseAs | undefined>

// Looked up at each call, so that a mock installed later is used.
const globalFetch: typeof fetch = (input, init) => fetch(input, init)

/** What is left for `fetch` once our own options are taken out. */
export function initOf(options: AnyCallOptions): RequestInit {
  const {
    baseUrl,
    fetch,
    use,
    meta,
    parseAs,
    headers,
    querySerializer,
    pathSerializer,
    bodySerializer,
    ...init
  } = options
  return init
}

/** Settles each setting of one call: the call's own, else the client's, else the default. */
export function resolveOptions(plan: ClientPlan, call: AnyCallOptions = {}): ResolvedOptions {
  const { client, json } = plan
  const source = call.baseUrl ?? client.baseUrl ?? plan.hints.server ?? ''
  const baseUrl = typeof source === 'function' ? source() : source
  const query = call.querySerializer ?? client.querySerializer

  return {
    baseUrl: baseUrl.endsWith('/') ? baseUrl.slice(0, -1) : baseUrl,
    fetch: (call.fetch ?? client.fetch ?? globalFetch) as typeof fetch,
    parseAs: call.parseAs ?? plan.reads,
    json,
    querySerializer:
      typeof query === 'function'
        ? query
        : (values) =>
            serializePairs(plan, 'query', values, query && { ...client.querySerializer, ...query }),
    pathSerializer:
      call.pathSerializer ??
      client.pathSerializer ??
      ((path, values) =>
        fillPath(plan, path === plan.path ? plan.template : parseTemplate(path), values)),
    bodySerializer:
      call.bodySerializer ??
      client.bodySerializer ??
      ((body, mediaType = JSON_TYPE) =>
        plan.hints.encodeBody?.(body, mediaType) ?? encodeBody(body, mediaType, json)),
  }
}
