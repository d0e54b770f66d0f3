import type { AnyOperation } from '../../shared/operation'
import { dataOf } from './data'
import { identify, type Key } from './keys'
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

/** Takes the key and the request from the same values, whatever becomes of those afterwards. */
export function prepareQuery(op: AnyOperation, args: unknown, request?: RequestOptions): Query {
  const { key, refusal } = identify(op, args, request)
  if (refusal) return { key, send: () => Promise.reject(refusal) }

  const recorded = snapshot(args)
  const options = copyOptions(request)
  return {
    key,
    send: async ({ signal, mapArgs = (same: unknown) => same } = {}) =>
      dataOf(op, mapArgs(recorded()), signal ? { ...options, signal } : options),
  }
}
