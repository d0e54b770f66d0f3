// What `validate()` and the two kinds of contract know of each other.
import type { ApiResponse, CallContext, WrapperInit } from '../core/types/middleware'
import { REQUIRED } from '../validator/messages'
import { type Issue, runSchema, type Schema } from './schema'

export interface Encoded {
  url: string
  init: WrapperInit
}

export type Reply = Pick<ApiResponse, 'status' | 'headers' | 'data'>

/** One call that is being checked. */
export interface Call {
  context: CallContext
  /** Throws a `ValidationError`, or reports it and returns. */
  refuse(issues: Issue[], reply?: Reply): Promise<void>
  /** For the schemas of a document. */
  libraryOptions: object
}

export interface Checker {
  /** Gives the request to send. */
  request(request: Encoded): Promise<Encoded>
  /** Gives the reply's `data`. */
  reply(reply: Reply): Promise<unknown>
}

export const undeclared = (status: number): Issue => ({
  field: 'status',
  message: `The contract does not declare status ${status}`,
})

export const missing = (field: string): Issue => ({ field, message: REQUIRED })

/** What a generated schema finds in a value. With no schema, nothing. */
export const issuesOf = async (
  { libraryOptions }: Call,
  schema: Schema | null | undefined,
  value: unknown,
  root: string,
): Promise<Issue[]> =>
  (schema && (await runSchema(schema, value, root, { libraryOptions })).issues) || []
