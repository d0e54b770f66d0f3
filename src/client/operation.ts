import { ParseError } from '../errors'
import type { ApiResponse } from '../types/middleware'
import type { Caller } from './caller'
import type { AnyCallOptions } from './options'
import type { EndpointSpec } from './plan'

function toFailure(error: unknown, reply: Omit<ApiResponse, 'ok'>): unknown {
  const { status, statusText, headers, url, data, response } = reply
  return { ok: false, status, statusText, headers, url, data, response, error }
}

export function toSafeResult(
  caller: Caller,
  args: unknown,
  options?: AnyCallOptions,
): Promise<unknown> {
  return caller.call(args, options).catch((thrown: unknown) => {
    if (thrown instanceof caller.errorClass()) return toFailure(thrown, thrown)
    const response = thrown instanceof ParseError ? thrown.response : undefined
    const { headers = new Headers(), url = '' } = response ?? {}
    // Anything can be thrown, an abort reason above all, but `error` promises an Error.
    const error =
      'message' in Object(thrown) ? thrown : new Error('The call failed', { cause: thrown })
    return toFailure(error, { status: 0, statusText: '', headers, url, data: undefined, response })
  })
}

export function createOperation({ path, method }: EndpointSpec, caller: Caller): unknown {
  return Object.assign(caller.call, {
    safe: (args: unknown, options?: AnyCallOptions) => toSafeResult(caller, args, options),
    url: caller.url,
    settings: caller.settings,
    Error: caller.errorClass(),
    path,
    method,
  })
}
