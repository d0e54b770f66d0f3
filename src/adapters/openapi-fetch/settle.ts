import { resolveCall } from '../../core/client/options'
import { planOf } from '../../core/client/plan'
import type { Method } from '../../core/types/document'
import { hintedBodyWriter, plainBodyWriter } from './body'
import type { CallInit, Settings, SettledCall } from './call'
import type { Connection } from './connection'
import type { MergedOptions, QuerySerializerOptions } from './types'
import { createQuerySerializer, defaultPathSerializer, removeTrailingSlash } from './url'

type Query = Settings['querySerializer']

/** A call's styles add to the client's. A function replaces them, or is replaced. */
function mergeQuery(client: Query, call: Query): Query {
  if (!call) return client
  return typeof call === 'object' && typeof client === 'object' ? { ...client, ...call } : call
}

/** Decides each setting of one call: the call's own, else the client's, else the default. */
export function settleCall(
  connection: Connection,
  method: string,
  path: string,
  given: CallInit,
): SettledCall {
  const { state } = connection
  const plan = planOf({
    client: state,
    parent: state,
    path,
    method: method.toLowerCase() as Method,
    mediaType: undefined,
    styles: {},
    use: [],
  })
  const { client } = plan
  const { fetch: transport, bodySerializer: serialize } = client
  const { adapted } = connection
  const {
    baseUrl,
    fetch = connection.fetch,
    Request = connection.Request,
    headers,
    params = {},
    body,
    parseAs,
    querySerializer,
    pathSerializer,
    bodySerializer = serialize && serialize !== adapted.bodySerializer
      ? (value, labels) => serialize(value, labels?.get('content-type') ?? undefined)
      : connection.bodySerializer,
    middleware,
    ...init
  } = given
  const base = baseUrl || (client.baseUrl ?? plan.hints.server ?? '')
  const query = mergeQuery(client.querySerializer, querySerializer)

  // The core's serializers are the ones that know the document's styles and encodings.
  const hinted = client.hints && resolveCall(plan, { querySerializer: query }).options
  const writeBody = hinted
    ? hintedBodyWriter(plan, hinted.bodySerializer)
    : plainBodyWriter(plan.json.stringify)

  return {
    plan,
    params,
    body,
    parseAs,
    options: Object.freeze({
      baseUrl: removeTrailingSlash(typeof base === 'function' ? base() : base),
      fetch,
      parseAs: parseAs ?? plan.parseAs,
      querySerializer:
        hinted?.querySerializer ??
        (typeof query === 'function'
          ? query
          : createQuerySerializer(query as QuerySerializerOptions)),
      bodySerializer: bodySerializer ?? writeBody,
      pathSerializer:
        pathSerializer ||
        (client.pathSerializer ?? hinted?.pathSerializer ?? defaultPathSerializer),
    }) as MergedOptions,
    hasOwnBodySerializer: !!bodySerializer,
    clientHeaders: [],
    headers,
    init: { ...init, method: plan.method },
    Request,
    transport: given.fetch || transport === adapted.fetch ? undefined : transport,
    send: (request) => fetch(request, connection.extension),
  }
}
