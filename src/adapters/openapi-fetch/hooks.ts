// openapi-fetch runs hooks in three flat passes, where the core nests them.
import type { Middleware, MiddlewareCallbackParams } from './types'

type Context = MiddlewareCallbackParams

// By shape, because frameworks and polyfills bring their own classes.
const isResponse = (value: unknown): value is Response =>
  'bodyUsed' in Object(value) && 'ok' in Object(value)
const isRequest = (value: unknown): value is Request =>
  'bodyUsed' in Object(value) && 'method' in Object(value)
const isError = (value: unknown): boolean =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'

const having = (hooks: readonly Middleware[], name: keyof Middleware): Middleware[] =>
  hooks.filter((layer) => typeof layer === 'object' && typeof layer?.[name] === 'function')

export const watchesReplies = (hooks: readonly Middleware[]): boolean =>
  having(hooks, 'onResponse').length > 0

export function checkMiddleware(layer: unknown): void {
  const names = ['onRequest', 'onResponse', 'onError']
  if (typeof layer !== 'object' || !names.some((name) => name in Object(layer))) {
    throw new Error('use() takes objects that have onRequest, onResponse or onError')
  }
}

/** Leaves the request to send in `context`. Gives a Response if a hook has answered instead. */
export async function runOnRequest(
  hooks: readonly Middleware[],
  context: Context,
): Promise<Response | undefined> {
  for (const layer of having(hooks, 'onRequest')) {
    const returned: unknown = await layer.onRequest?.({ ...context })
    if (isResponse(returned)) return returned
    if (isRequest(returned)) context.request = returned
    else if (returned) throw new Error('onRequest may return only a Request or a Response')
  }
  return undefined
}

/** Gives the Response with which a hook recovers, or throws the error that the hooks leave. */
export async function runOnError(
  hooks: readonly Middleware[],
  context: Context,
  error: unknown,
): Promise<Response> {
  for (const layer of having(hooks, 'onError').reverse()) {
    const returned: unknown = await layer.onError?.({ ...context, error })
    if (isResponse(returned)) return returned
    if (isError(returned)) error = returned
    else if (returned) throw new Error('onError may return only a Response or an Error')
  }
  throw error
}

export async function runOnResponse(
  hooks: readonly Middleware[],
  context: Context,
  response: Response,
): Promise<Response> {
  for (const layer of having(hooks, 'onResponse').reverse()) {
    const returned: unknown = await layer.onResponse?.({ ...context, response })
    if (isResponse(returned)) response = returned
    else if (returned) throw new Error('onResponse may return only a Response')
  }
  return response
}
