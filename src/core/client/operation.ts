import { ParseError } from '../errors'
import { buildUrl, prepare } from '../request/encode'
import type { ApiResponse } from '../types/middleware'
import type { OperationSettings } from '../types/operation'
import { paramsOf, runCall } from './call'
import type { ClientState } from './config'
import { type AnyCallOptions, resolveCall } from './options'
import { errorClassOf, type OperationState, planOf } from './plan'

export function runSafely(
  operation: OperationState,
  args: unknown,
  options?: AnyCallOptions,
): Promise<unknown> {
  return runCall(operation, args, options).catch((thrown: unknown) => {
    const reply: Partial<ApiResponse> = thrown instanceof errorClassOf(operation) ? thrown : {}
    const { response } = thrown instanceof ParseError ? thrown : reply
    // Anything can be thrown, an abort reason above all, but `error` promises an Error.
    return {
      ok: false,
      status: reply.status ?? 0,
      statusText: reply.statusText ?? '',
      headers: reply.headers ?? response?.headers ?? new Headers(),
      url: reply.url ?? response?.url ?? '',
      data: reply.data,
      response,
      error:
        'message' in Object(thrown) ? thrown : new Error('The request failed', { cause: thrown }),
    }
  })
}

export function createOperation(operation: OperationState): unknown {
  return Object.assign(
    (args: unknown, options?: AnyCallOptions) => runCall(operation, args, options),
    {
      safe: (args: unknown, options?: AnyCallOptions) => runSafely(operation, args, options),
      url(args: unknown): string {
        const plan = planOf(operation)
        return buildUrl(resolveCall(plan), prepare(plan, paramsOf(operation, plan, args)))
      },
      settings(): OperationSettings {
        const plan = planOf(operation)
        const { options, query } = resolveCall(plan)
        const { name, bound, scopes } = plan.client
        return {
          name,
          bound,
          scopes,
          baseUrl: options.baseUrl + query,
          accept: operation.accept,
          securitySchemes: plan.hints.securitySchemes,
          readItem: plan.hints.readItem,
        }
      },
      via: (client: { state(): ClientState }) =>
        createOperation({ ...operation, client: client.state }),
      Error: errorClassOf(operation),
      path: operation.path,
      method: operation.method,
    },
  )
}
