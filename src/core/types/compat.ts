// The type helpers of openapi-typescript-fetch, under the names that its users import.
import type { CallOptions } from './config'
import type { FlatArgs } from './flat'
import type { Omissible } from './grouped'
import type { ApiResponse } from './middleware'
import type { OperationErrorClass } from './operation'
import type { ResponseBody } from './result'

/** The flat arguments of an operation, with all its query parameters. */
export type OpArgType<Op> = FlatArgs<Op>

/** The body of an operation's successes. */
export type OpReturnType<Op> = ResponseBody<Op>

/** The body of an operation's `default` response. */
export type OpDefaultReturnType<Op> = ResponseBody<Op, 'default'>

/** The part of a flat operation that openapi-typescript-fetch has too. */
export interface TypedFetch<Op> {
  (args: OpArgType<Op>, options?: CallOptions): Promise<ApiResponse<OpReturnType<Op>>>
  Error: OperationErrorClass<Op>
}

/** The arguments of a created operation. */
export type FetchArgType<F> = F extends (args: infer Args) => unknown
  ? Exclude<Args, Omissible<never>>
  : never

/** The success body of a created operation. */
export type FetchReturnType<F> = F extends (args: never) => Promise<{ data: infer Data }>
  ? Data
  : never

/** The declared errors of a created operation. */
export type FetchErrorType<F> = F extends {
  Error: new (error: never) => { getActualType(): infer Actual }
}
  ? Actual
  : never
