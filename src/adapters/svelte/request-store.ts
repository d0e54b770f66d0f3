import { type Readable, writable } from 'svelte/store'
import type { CallOptions, Result } from '../../index'
import { forwardAbort } from '../../shared/abort'
import type { AnyOperation, ArgsAnd, ArgsOf, OpOf } from '../../shared/operation'
import { copyOptions, type Snapshot, snapshot } from '../shared/snapshot'

/** The value of a request store. */
export interface RequestState<Outcome> {
  /** The latest result, as `op.safe()` gives it. It stays while the next one loads. */
  readonly result: Outcome | undefined
  readonly loading: boolean
  /** The result that is loading or has loaded, for `{#await}`. It never rejects. */
  readonly promise: Promise<Outcome>
}

/** A request as a Svelte store. */
export interface RequestStore<Args, Outcome> extends Readable<RequestState<Outcome>> {
  /** The current `promise`, for code that has no subscription, such as a `load` function. */
  readonly promise: Promise<Outcome>
  /** Calls again, with new arguments or the last ones. */
  reload(args?: Args): Promise<Outcome>
}

/** Calls an operation at once, and gives a store that follows the call. */
export function requestStore<Operation extends AnyOperation>(
  op: Operation,
  ...rest: ArgsAnd<Operation, CallOptions>
): RequestStore<ArgsOf<Operation>, Result<OpOf<Operation>>>
export function requestStore(
  op: AnyOperation,
  firstArgs?: unknown,
  given?: CallOptions,
): RequestStore<unknown, unknown> {
  const options = copyOptions(given)
  const state = writable<RequestState<unknown>>()
  let latest: { args: Snapshot; promise: Promise<unknown>; controller: AbortController } | undefined
  let result: unknown

  function load(args: Snapshot): Promise<unknown> {
    // A write is left to finish, since nobody could tell whether an aborted one took effect.
    if (op.method === 'get' || op.method === 'head') latest?.controller.abort()
    const controller = new AbortController()
    const unlink = forwardAbort(options.signal, controller)

    const call = op.safe(args() as never, { ...options, signal: controller.signal } as never)
    const promise: Promise<unknown> = call.then((outcome) => {
      unlink()
      // Whoever waits for a call that has been replaced gets the newer result.
      if (latest?.promise !== promise) return latest?.promise
      result = outcome
      state.set({ result, loading: false, promise })
      return outcome
    })
    latest = { args, promise, controller }
    state.set({ result, loading: true, promise })
    return promise
  }

  const first = load(snapshot(firstArgs))
  return {
    subscribe: state.subscribe,
    get promise() {
      return latest?.promise ?? first
    },
    // `onclick={store.reload}` passes its event, which is no argument of the operation.
    reload: (args) =>
      load(latest && (args === undefined || args instanceof Event) ? latest.args : snapshot(args)),
  }
}
