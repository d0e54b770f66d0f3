import type { ApiError } from '../errors'
import type { CallOptions, FetcherConfig } from './config'
import type { Method } from './document'
import type { OperationHints, SecurityScheme } from './hints'
import type { ParseAs } from './parse-as'
import type { OperationError, Result, SuccessResult } from './result'
import type { OtherForms } from './sendable'
import type { Params } from './serializers'
import type { Via } from './via'

// The order of the signatures matters:
// - A call that fits none gets the first one's result. The default for `As` makes that the declared
//   data, so that one wrong argument gives one error.
// - The first three take the document's own types. Most calls stop there, and never pay for `OtherForms`.
// - Where four or more fail, the compiler reports only the last. So four take a single argument, and
//   the last takes all that the others do.
// - `Parameters` and inference read the last, with `unknown` for `Use`. Code that reads the
//   arguments, such as a mutation's callback, so sees the document's own types.

type InCall<Use, Extra> = Use extends 'call' ? Extra : never
type FormsInCall<Use, Args, Op> = Use extends 'call' ? OtherForms<Args, Op> : never

// No union of both forms, since the compiler would not say which property is missing from that.
type Reported<Use, Args, Op> = Use extends 'call'
  ? [OtherForms<Args, Op>] extends [never]
    ? Args
    : OtherForms<Args, Op>
  : Args

/** A call that never rejects. */
export interface SafeCall<in out Args, in out Op> {
  <As extends ParseAs | undefined = undefined>(
    args: Args,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<Result<Op, As>>
  (args: Args): Promise<Result<Op>>
  (args: Args, options?: CallOptions): Promise<Result<Op>>
  <As extends ParseAs | undefined = undefined>(
    args: Args | OtherForms<Args, Op>,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<Result<Op, As>>
  (args: Args | OtherForms<Args, Op>, options?: CallOptions): Promise<Result<Op>>
  <Use = 'call'>(
    args: Reported<Use, Args, Op>,
    options?: CallOptions | InCall<Use, CallOptions<ParseAs> & { parseAs: ParseAs }>,
  ): Promise<Result<Op>>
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
  /** For the readers of streams. */
  readonly readItem?: OperationHints['readItem']
}

/** One function for one operation. It resolves to a 2xx, or throws. */
export interface Operation<in out Args, in out Op> {
  <As extends ParseAs | undefined = undefined>(
    args: Args,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<SuccessResult<Op, As>>
  (args: Args): Promise<SuccessResult<Op>>
  (args: Args, options?: CallOptions): Promise<SuccessResult<Op>>
  <As extends ParseAs | undefined = undefined>(
    args: Args | OtherForms<Args, Op>,
    options: CallOptions<As> & { parseAs: As },
  ): Promise<SuccessResult<Op, As>>
  (args: Args | OtherForms<Args, Op>, options?: CallOptions): Promise<SuccessResult<Op>>
  <Use = 'call'>(
    args: Reported<Use, Args, Op>,
    options?: CallOptions | InCall<Use, CallOptions<ParseAs> & { parseAs: ParseAs }>,
  ): Promise<SuccessResult<Op>>
  /** Makes the call, and gives every failure as a result. */
  readonly safe: SafeCall<Args, Op>
  /** The URL for these arguments. Nothing is sent, and no middleware runs. */
  readonly url: <Use = 'call'>(
    args: Args | UrlArgs<Args> | FormsInCall<Use, Args | UrlArgs<Args>, Op>,
  ) => string
  /** The same operation on another client of its API. It is cheap enough to call for each request. */
  readonly via: Via<Args, Op>
  /** The settings in force, for adapters that make cache keys. */
  readonly settings: () => OperationSettings
  /** What this operation, and no other, throws for a status outside 2xx. */
  readonly Error: OperationErrorClass<Op>
  /** The path template. */
  readonly path: string
  readonly method: Method
}
