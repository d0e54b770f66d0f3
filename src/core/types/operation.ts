import type { ApiError } from '../errors'
import type { CallOptions, FetcherConfig } from './config'
import type { Method } from './document'
import type { SecurityScheme } from './hints'
import type { ParseAs } from './parse-as'
import type { OperationError, Result, SuccessResult } from './result'
import type { Params } from './serializers'

// Two signatures, not one generic: `ReturnType` and inference read the last, which is the usual one.
// A call that fits neither gets the first one's result. The default for `As` makes that the declared
// data, so that one wrong argument gives one error.

/** A call that never rejects. */
export interface SafeCall<in out Args, in out Op> {
  <As extends ParseAs | undefined = undefined>(
    args: Args,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<Result<Op, As>>
  (args: Args, options?: CallOptions): Promise<Result<Op>>
}

/** The class of an operation's errors. */
export type OperationErrorClass<Op> = new (error: ApiError) => OperationError<Op>

type UrlArgs<Args> = Args extends object ? Omit<Args, 'header' | 'body'> : Args

/** What an operation's calls start from, as its client stands now. Caches tell calls apart by it. */
export interface OperationSettings {
  readonly name: string | undefined
  readonly baseUrl: string
  readonly accept: string | undefined
  /** The values from `with()`. They may hold credentials. */
  readonly bound: Readonly<Params> | undefined
  /** The settings of each `with()`, outermost first. They may hold credentials. */
  readonly scopes?: readonly FetcherConfig[]
  readonly securitySchemes: Readonly<Record<string, SecurityScheme>> | undefined
}

/** One function for one operation. It resolves to a 2xx, or throws. */
export interface Operation<in out Args, in out Op> {
  <As extends ParseAs | undefined = undefined>(
    args: Args,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<SuccessResult<Op, As>>
  (args: Args, options?: CallOptions): Promise<SuccessResult<Op>>
  /** Makes the call, and gives every failure as a result. */
  readonly safe: SafeCall<Args, Op>
  /** The URL for these arguments. Nothing is sent, and no middleware runs. */
  readonly url: (args: Args | UrlArgs<Args>) => string
  /** The settings in force, for adapters that make cache keys. */
  readonly settings: () => OperationSettings
  /** What this operation, and no other, throws for a status outside 2xx. */
  readonly Error: OperationErrorClass<Op>
  /** The path template. */
  readonly path: string
  readonly method: Method
}
