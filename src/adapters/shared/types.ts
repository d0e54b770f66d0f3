import type { SuccessStatus } from '../../core/types/status'
import type { CallOptions, OperationError, Result, SuccessResult } from '../../index'
import type { ArgsOf, OpOf } from '../../shared/operation'

type OrNull<Data> = unknown extends Data ? Data : Data extends undefined ? null : Data

/** The data of an operation's successes, with `null` for no body. */
export type DataOf<Operation> =
  SuccessResult<OpOf<Operation>> extends { data: infer Data } ? OrNull<Data> : never

/** An operation's error for some statuses, with their body. */
export interface StatusError<Status extends number, Data, Op> extends OperationError<Op> {
  readonly status: Status
  readonly data: Data
}

/** A failure with no usable reply. It has a status only for a 2xx whose body was refused. */
export interface NoReplyError extends Error {
  readonly status?: SuccessStatus
  readonly data?: undefined
}

type ErrorFor<Branch, Op> = Branch extends { status: 0 }
  ? NoReplyError
  : Branch extends { ok: false; status: infer Status extends number; data: infer Data }
    ? StatusError<Status, Data, Op>
    : never

/** What a call can fail with: a union that narrows on `status`. */
export type ErrorOf<Operation> = ErrorFor<Result<OpOf<Operation>>, OpOf<Operation>>

type DeepPartial<Value> = Value extends Date | Blob | readonly unknown[]
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: DeepPartial<Value[Key]> | undefined }
    : Value

/** Any part of an operation's arguments. */
export type PartialArgs<Operation> = DeepPartial<ArgsOf<Operation>>

/** A call's options, less those that would change its data or take the framework's place. */
export type RequestOptions = Omit<CallOptions, 'parseAs' | 'signal'>

export interface WithRequest {
  /** Options for the call itself, such as `headers` or `fetch`. */
  request?: RequestOptions | undefined
}
