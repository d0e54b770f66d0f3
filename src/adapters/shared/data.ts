import { ParseError } from '../../core/errors'
import type { CallOptions, NoReply, Result } from '../../index'
import type { AnyOperation } from '../../shared/operation'
import type { DataOf } from './types'

// By name, so that this entry need not import the ones that define them.
const KEEPS_ITS_CLASS = /^(ValidationError|TokenError)$/

/** The error without `status` and `data`. The whole of it is the `cause`. */
function withoutReply(error: Error): Error {
  const bare = new Error(error.message, { cause: error })
  if (!KEEPS_ITS_CLASS.test(error.name)) return bare
  const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(error)
  const { status, data, cause, stack, ...kept } = fields
  return Object.defineProperties(Object.setPrototypeOf(bare, Object.getPrototypeOf(error)), kept)
}

// Neither a token endpoint's 401 nor one that breaks the contract may pass for a 401 with this
// operation's body.
function withoutForeignStatus({ error }: NoReply): Error {
  const { status } = error as { status?: number }
  if (status === undefined || error instanceof ParseError) return error
  return error.name === 'ValidationError' && status < 300 ? error : withoutReply(error)
}

/** Makes a call as caches want it: it gives the data, never `undefined`, or throws. */
export async function dataOf<Operation extends AnyOperation>(
  op: Operation,
  args: unknown,
  options?: CallOptions,
): Promise<DataOf<Operation>> {
  const result = (await op.safe(args as never, options as never)) as Result<unknown>
  if (result.ok) return (result.data ?? null) as DataOf<Operation>
  throw result.status === 0 ? withoutForeignStatus(result) : result.error
}
