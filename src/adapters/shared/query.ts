import { RequestError } from '../../core/errors'
import { labelOf } from '../../shared/label'
import type { AnyOperation } from '../../shared/operation'
import { dataOf } from './data'
import { identify, type Key, suppliedTo } from './keys'
import { copyOptions, snapshot } from './snapshot'
import type { RequestOptions } from './types'

interface Sending {
  signal?: AbortSignal
  /** Gives the arguments to send, from a copy of the query's own. */
  mapArgs?: (args: unknown) => unknown
}

/** A key, and the call that fills it. */
export interface Query {
  key: Key
  send(sending?: Sending): Promise<unknown>
}

const CHANGED =
  'an object given to with() has changed since this query was made. ' +
  'Make the query again, or call with() for each set of values'

/** Takes the key and the request from the same values, whatever becomes of those afterwards. */
export function prepareQuery(op: AnyOperation, args: unknown, request?: RequestOptions): Query {
  const { key, refusal } = identify(op, args, request)
  if (refusal) return { key, send: () => Promise.reject(refusal) }

  const recorded = snapshot(args)
  const options = copyOptions(request)
  const supplied = suppliedTo(op)
  async function send({ signal, mapArgs = (same) => same }: Sending = {}): Promise<unknown> {
    // The client reads these itself, so the reply would be to other values than the key's.
    if (suppliedTo(op) !== supplied)
      throw new RequestError(`${labelOf(op)} cannot be sent: ${CHANGED}`)
    return dataOf(op, mapArgs(recorded()), signal ? { ...options, signal } : options)
  }
  return { key, send }
}
