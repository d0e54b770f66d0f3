import { JSON_TYPE } from '../media-types'
import { encodeBody } from '../request/body'
import { serializePairs } from '../request/pairs'
import { fillPath } from '../request/path'
import type { Call } from '../request/plan'
import { parseTemplate } from '../request/template'
import type { CallOptions } from '../types/config'
import type { ParseAs } from '../types/parse-as'
import { overlay } from './config'
import type { ClientPlan } from './plan'

export const globalFetch: typeof fetch = (url, init) => fetch(url, init)

export type AnyCallOptions = CallOptions<ParseAs | undefined>

/** Settles each setting of one call: the call's own, else the client's, else the default. */
export function resolveCall(plan: ClientPlan, given?: AnyCallOptions): Call {
  const { client, hints, json } = plan
  // What is left once our own options are taken out is for `fetch`.
  const {
    baseUrl,
    fetch: transport,
    use,
    meta,
    parseAs,
    headers,
    querySerializer,
    pathSerializer,
    bodySerializer,
    ...init
  } = given ?? {}
  const source = baseUrl ?? client.baseUrl ?? hints.server ?? ''
  // Parts the query from the rest, less a trailing slash.
  const [root, search = ''] = (typeof source === 'function' ? source() : source).split(
    /\/?(\?.*)|\/$/,
  ) as [string, string?]
  const query = querySerializer ?? client.querySerializer

  return {
    plan,
    query: search,
    parseAs,
    headers,
    clientHeaders: [],
    init: given ? overlay(client.init, init) : client.init,
    options: {
      baseUrl: root,
      // The global is looked up at each call, so that a mock installed later is used.
      fetch: (transport ?? client.fetch ?? globalFetch) as typeof fetch,
      parseAs: parseAs ?? plan.parseAs,
      json,
      querySerializer:
        typeof query === 'function'
          ? query
          : (values) =>
              serializePairs(
                plan,
                'query',
                values,
                query && { ...client.querySerializer, ...query },
              ),
      pathSerializer:
        pathSerializer ??
        client.pathSerializer ??
        ((path, values) =>
          fillPath(plan, path === plan.path ? plan.template : parseTemplate(path), values)),
      bodySerializer:
        bodySerializer ??
        client.bodySerializer ??
        ((body, mediaType = JSON_TYPE) =>
          hints.encodeBody?.(body, mediaType) ?? encodeBody(body, mediaType, json)),
    },
  }
}
