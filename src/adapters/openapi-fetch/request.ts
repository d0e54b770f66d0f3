import { isJson, JSON_TYPE } from '../../core/media-types'
import { type Outgoing, prepare } from '../../core/request/encode'
import { isRaw, isStream, kindOf } from '../../core/request/kinds'
import { serializePairs } from '../../core/request/pairs'
import { type Plan, styleOf, writeParameter } from '../../core/request/plan'
import type { Params, Values } from '../../core/types/serializers'
import type { BodyWriter, SettledCall } from './call'
import { mergeHeaders } from './headers'
import type { HeadersOptions } from './types'
import { checkPathValues, createFinalURL, defaultPathSerializer } from './url'

function urlOf({ plan, options }: SettledCall, { path, query }: Params): string {
  if (options.pathSerializer === defaultPathSerializer) checkPathValues(plan.label, plan.path, path)
  // The core's serializer must run with no values too, to refuse that they are missing.
  const params = { path: plan.client.hints ? (path ?? {}) : path, query }
  return createFinalURL(plan.path, { ...options, params })
}

const styledHeaders = (plan: Plan, values: Values = {}): Values =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      value === null
        ? null
        : writeParameter(plan, 'header', name, value, styleOf(plan, 'header', name, value)),
    ]),
  )

/** The sources of a call's headers, weakest first. */
function headerSources(call: SettledCall, params: Params): (HeadersOptions | undefined)[] {
  const { plan, clientHeaders, headers } = call
  if (!plan.client.hints) return [...clientHeaders, headers, params.header as HeadersOptions]
  const isLabelled = params.body !== undefined && !plan.mediaType?.includes('*')
  // What the operation declares is more specific than a default for the whole client.
  const declared = { accept: plan.accept, 'content-type': isLabelled ? plan.mediaType : undefined }
  return [...clientHeaders, declared, headers, styledHeaders(plan, params.header) as HeadersOptions]
}

function addCookies(plan: Plan, headers: Headers, values: Values): void {
  const cookies = serializePairs(plan, 'cookie', values)
  if (cookies) headers.set('cookie', [headers.get('cookie'), cookies].filter(Boolean).join('; '))
}

/** Turns a call's arguments into a URL and an init. */
export function encode(call: SettledCall, given: Params): Outgoing {
  const { plan, options } = call
  const params = prepare(plan, given)
  const sources = headerSources(call, params)
  const body =
    params.body === undefined
      ? undefined
      : (options.bodySerializer as BodyWriter)(params.body, mergeHeaders(...sources))

  const isFormData = kindOf(body) === 'FormData'
  const mayBeJson =
    call.hasOwnBodySerializer || (!isRaw(body) && isJson(plan.mediaType ?? JSON_TYPE))
  const passesForJson = body !== undefined && !isFormData && mayBeJson
  const headers = mergeHeaders(passesForJson ? { 'content-type': JSON_TYPE } : {}, ...sources)
  // Only the Request knows the boundary.
  if (isFormData) headers.delete('content-type')
  if (plan.client.hints && params.cookie) addCookies(plan, headers, params.cookie)

  return {
    url: urlOf(call, params),
    init: {
      redirect: 'follow',
      ...(isStream(body) && { duplex: 'half' }),
      ...plan.client.init,
      ...call.init,
      body,
      headers,
    },
  }
}
