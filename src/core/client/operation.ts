import { ParseError } from '../errors'
import { buildUrl } from '../request/encode'
import type { ApiResponse } from '../types/middleware'
import type { OperationSettings } from '../types/operation'
import { runCall, withBound } from './call'
import type { ClientState } from './config'
import { type AnyCallOptions, resolveCall } from './options'
import { errorClassOf, type OperationState, planOf } from './plan'

function toFailure(error: unknown, reply: Partial<ApiResponse> = {}): unknown {
  const { status = 0, statusText = '', headers = new Headers(), url = '', data, response } = reply
  return { ok: false, status, statusText, headers, url, data, response, error }
}

export function runSafely(
  operation: OperationState,
  args: unknown,
  options?: AnyCallOptions,
): Promise<unknown> {
  return runCall(operation, args, options).catch((thrown: unknown) => {
    if (thrown instanceof errorClassOf(operation)) return toFailure(thrown, thrown)
    if (thrown instanceof ParseError) {
      const { response } = thrown
      return toFailure(thrown, { headers: response.headers, url: response.url, response })
    }
    // Anything can be thrown, an abort reason above all, but `error` promises an Error.
    return toFailure(
      'message' in Object(thrown) ? thrown : new Error('The request failed', { cause: thrown }),
    )
  })
}

export function createOperation(operation: OperationState): unknown {
  const { path, method, accept } = operation.spec
  const call = (args: unknown, options?: AnyCallOptions) => runCall(operation, args, options)
  return Object.assign(call, {
    safe: (args: unknown, options?: AnyCallOptions) => runSafely(operation, args, options),
    url(args: unknown): string {
      const plan = planOf(operation)
      return buildUrl(resolveCall(plan), withBound(plan, operation.group(args)))
    },
    settings(): OperationSettings {
      const plan = planOf(operation)
      const { name, bound, scopes } = plan.client
      const { options, search } = resolveCall(plan)
      const baseUrl = options.baseUrl + search
      return { name, bound, scopes, baseUrl, accept, securitySchemes: plan.hints.securitySchemes }
    },
    via(client?: { _state?: () => ClientState }): unknown {
      if (!client?._state) throw new TypeError('via() needs a client')
      return createOperation({ ...operation, client: client._state })
    },
    Error: errorClassOf(operation),
    path,
    method,
  })
}
