type Signal = AbortSignal | null | undefined

// React Native's signals keep no reason, and have no `throwIfAborted`.
const reasons = /* @__PURE__ */ new WeakMap<AbortSignal, unknown>()

/** Aborts with a reason that `reasonOf` gives back on every platform. */
export function abortWith(controller: AbortController, reason: unknown): void {
  const { signal } = controller
  if (!signal.aborted && !('reason' in signal)) reasons.set(signal, reason)
  controller.abort(reason)
}

/** Why a signal has aborted: the same value each time, or `undefined` if it has not. */
export function reasonOf(signal: Signal): unknown {
  if (!signal?.aborted) return undefined
  if (signal.reason !== undefined) return signal.reason
  if (reasons.get(signal) === undefined) {
    const error = new Error('This operation was aborted')
    reasons.set(signal, Object.assign(error, { name: 'AbortError' }))
  }
  return reasons.get(signal)
}

export function throwIfAborted(signal: Signal): void {
  if (signal?.aborted) throw reasonOf(signal)
}

// One listener for each signal, however many calls share it: Node warns of a leak past ten.
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>()

function notify(this: AbortSignal): void {
  for (const callback of watchers.get(this) ?? []) callback()
}

/** Calls back when the signal aborts, or at once if it has. Gives the function that stops watching. */
export function onAbort(signal: Signal, callback: () => void): () => void {
  if (signal?.aborted) callback()
  if (!signal || signal.aborted) return () => {}

  const callbacks = watchers.get(signal) ?? new Set()
  watchers.set(signal, callbacks.add(callback))
  signal.addEventListener('abort', notify)
  // Nothing may stay attached: Node's `fetch` holds a signal until its request is collected, so a
  // path from the signal to the call's outcome would keep both for good.
  return () => {
    callbacks.delete(callback)
    if (callbacks.size === 0) signal.removeEventListener('abort', notify)
  }
}

/** Aborts `controller` when `source` aborts, for its reason. Gives the function that unlinks them. */
export const forwardAbort = (source: Signal, controller: AbortController): (() => void) =>
  onAbort(source, () => abortWith(controller, reasonOf(source)))

/** Waits for work that the signal cannot stop, and gives up on it with the signal's reason. */
export async function untilAborted<Value>(work: Promise<Value>, signal: Signal): Promise<Value> {
  if (!signal) return work
  let unwatch = (): void => {}
  try {
    return await new Promise((resolve, reject) => {
      unwatch = onAbort(signal, () => reject(reasonOf(signal)))
      work.then(resolve, reject)
    })
  } finally {
    unwatch()
  }
}

// A longer delay overflows, and the timer fires at once.
const LONGEST_DELAY = 2 ** 31 - 1

/** Calls back after a delay. Gives the function that cancels it. */
export function after(milliseconds: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(milliseconds, LONGEST_DELAY))
  return () => clearTimeout(timer)
}

/** Waits, or throws the signal's reason as soon as it aborts. */
export function sleep(milliseconds: number, signal: Signal): Promise<void> {
  let cancel = (): void => {}
  const elapsed = new Promise<void>((resolve) => {
    cancel = after(milliseconds, resolve)
  })
  return untilAborted(elapsed, signal).finally(cancel)
}
