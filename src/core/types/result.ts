import type { ApiError } from '../errors'
import type { FailureData, Reading, SuccessData } from './data'
import type { Among, ResponseContent, ResponsesOf } from './document'
import type { FailureKey, InRange, StatusOf, SuccessKey, SuccessStatus } from './status'

type DeclaredNames<Headers> = keyof {
  [Name in keyof Headers as string extends Name ? never : Name]: unknown
}

/** `Headers`, whose `get` suggests the names that the document declares. */
export interface ResponseHeaders<Reply> extends Headers {
  get(name: (DeclaredNames<Reply['headers' & keyof Reply]> & string) | (string & {})): string | null
}

/** A reply with a 2xx status. */
export interface Success<Status, Data, Reply = unknown> {
  readonly ok: true
  readonly status: Status
  readonly statusText: string
  readonly headers: ResponseHeaders<Reply>
  readonly url: string
  readonly data: Data
  readonly response: Response
  readonly error?: undefined
}

/** A reply with any other status. */
export interface Failure<Status, Data, Op, Reply = unknown> {
  readonly ok: false
  readonly status: Status
  readonly statusText: string
  readonly headers: ResponseHeaders<Reply>
  readonly url: string
  readonly data: Data
  readonly response: Response
  readonly error: OperationError<Op>
}

/** No usable reply: the call was refused, aborted or cut off, or its body could not be parsed. */
export interface NoReply {
  readonly ok: false
  readonly status: 0
  readonly statusText: string
  readonly headers: Headers
  readonly url: string
  readonly data: undefined
  readonly response: Response | undefined
  readonly error: Error
}

/** What an operation throws for a status outside 2xx. */
export interface OperationError<Op> extends ApiError {
  /**
   * The status and body, as a union of those that the document declares. It cannot tell an
   * undeclared status: a 404 is typed as the 422 if that is all the document has. Use `op.safe()`,
   * whose result has a branch for every status.
   */
  getActualType(): OpErrorType<Op>
}

type DefaultReply<Responses> = 'default' extends keyof Responses ? Responses['default'] : unknown

// `default` describes successes only when nothing else does: elsewhere it is the error body.
type Successes<Responses, Read, As, Keys = Among<keyof Responses, SuccessKey>> = [Keys] extends [
  never,
]
  ? Success<
      SuccessStatus,
      SuccessData<'default', Described<ResponseContent<DefaultReply<Responses>>>, Read>,
      DefaultReply<Responses>
    >
  : Keys extends keyof Responses
    ? Success<
        StatusOf<Keys, keyof Responses>,
        SuccessData<Keys, ResponseContent<Responses[Keys]>, Read, As>,
        Responses[Keys]
      >
    : never

type Described<Content> = [Content] extends [never] ? { '*/*': unknown } : Content

type Failures<
  Op,
  Keys,
  Responses = ResponsesOf<Op>,
  Read = Reading<Op, 'declared'>,
> = Keys extends unknown
  ? Failure<
      StatusOf<Keys, keyof Responses>,
      FailureData<Keys, Responses[Keys & keyof Responses], Read>,
      Op,
      Responses[Keys & keyof Responses]
    >
  : never

/** What `op()` resolves to: one branch for each declared 2xx status. */
export type SuccessResult<Op, As = 'declared'> = Successes<ResponsesOf<Op>, Reading<Op, As>, As>

/** What `op.safe()` and `send()` resolve to: a union that narrows on `ok` and `status`. */
export type Result<Op, As = 'declared'> =
  | SuccessResult<Op, As>
  | Failures<Op, Among<keyof ResponsesOf<Op>, FailureKey> | 'default'>
  | NoReply

type StatusAndData<Branch> = Branch extends { status: infer Status; data: infer Data }
  ? { status: Status; data: Data }
  : never

type ErrorKeys<Op> = Among<keyof ResponsesOf<Op>, FailureKey | 'default'>

/** The declared error statuses of an operation, each with its body. */
export type OpErrorType<Op> = [ErrorKeys<Op>] extends [never]
  ? // biome-ignore lint/suspicious/noExplicitAny: as in openapi-typescript-fetch
    { status: number; data: any }
  : StatusAndData<Failures<Op, ErrorKeys<Op>>>

type RangeKeyFor<Status, Key> = Key extends string
  ? Status extends InRange<Key>
    ? Key
    : never
  : never

type KeyFor<Status, Keys> = Status extends Keys
  ? Status
  : [RangeKeyFor<Status, Keys>] extends [never]
    ? 'default'
    : RangeKeyFor<Status, Keys>

type ReplyAt<Responses, Status> = Responses[KeyFor<Status, keyof Responses> & keyof Responses]

/** The body that an operation answers with for a status, by default for any declared success. */
export type ResponseBody<Op, Status = undefined> = Status extends undefined
  ? SuccessResult<Op> extends { data: infer Data }
    ? Data
    : never
  : Status extends SuccessKey
    ? SuccessData<
        Status,
        ResponseContent<ReplyAt<ResponsesOf<Op>, Status>>,
        Reading<Op, 'declared'>
      >
    : FailureData<Status, ReplyAt<ResponsesOf<Op>, Status>, Reading<Op, 'declared'>>
