import { forwardAbort, onAbort, reasonOf, throwIfAborted } from '../shared/abort'

/** One iteration, from the first `next()` until it ends in any way. */
export interface Lifetime {
  /** Aborts when the iteration ends. */
  readonly signal: AbortSignal
  /** Ends the iteration when this signal aborts. */
  follow(signal: AbortSignal | null | undefined): void
}

/** Aborts `controller` when `source` aborts, and stops watching once `controller` has aborted. */
export function link(controller: AbortController, source: AbortSignal | null | undefined): void {
  onAbort(controller.signal, forwardAbort(source, controller))
}

/**
 * Runs a generator whose `return()` and `throw()` take effect at once. On a plain one they queue
 * behind a pending `next()`, which on a quiet stream never settles.
 */
export function iterate<Item>(
  produce: (lifetime: Lifetime) => AsyncIterable<Item>,
): AsyncGenerator<Item, void, undefined> {
  const controller = new AbortController()
  const { signal } = controller
  const followed = new WeakSet<AbortSignal>()
  let wasLeft = false

  function follow(source: AbortSignal | null | undefined): void {
    if (!source || followed.has(source)) return
    followed.add(source)
    link(controller, source)
  }

  async function* run(): AsyncGenerator<Item, void, undefined> {
    try {
      for await (const item of produce({ signal, follow })) {
        yield item
        // The rest of a chunk is in memory, so no read would notice the abort.
        throwIfAborted(signal)
      }
    } catch (error) {
      if (!wasLeft || error !== reasonOf(signal)) throw error
    } finally {
      controller.abort()
    }
  }

  const generator = run()
  for (const method of ['return', 'throw'] as const) {
    const queue = generator[method].bind(generator)
    generator[method] = (value: undefined) => {
      wasLeft = true
      controller.abort()
      return queue(value)
    }
  }
  return generator
}
