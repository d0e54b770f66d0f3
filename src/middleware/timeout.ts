import type { Wrapper } from '../index'
import { abortWith, after, forwardAbort, throwIfAborted, untilAborted } from '../shared/abort'
import { checkAmounts } from '../shared/amounts'
import { labelOf } from '../shared/label'
import { isWebStream, observeStream } from './shared/streams'

/** What `timeout` throws when its time is up. */
export class TimeoutError extends Error {
  override name = 'TimeoutError'
}

/**
 * Aborts a call whose reply has not been read in time. Inside `retry` it limits each attempt, and
 * outside it all of them. A reply that is read as a stream only has to begin in time.
 */
export function timeout(milliseconds: number): Wrapper {
  checkAmounts('timeout', { milliseconds })

  return async (url, init, next, context) => {
    throwIfAborted(init.signal)
    const controller = new AbortController()
    const { signal } = controller
    const unlink = forwardAbort(init.signal, controller)
    const cancelTimer = after(milliseconds, () =>
      abortWith(
        controller,
        new TimeoutError(`${labelOf(context)} timed out after ${milliseconds} ms`),
      ),
    )
    try {
      // Raced too, because a layer or a transport may ignore the signal.
      const result = await untilAborted(next(url, { ...init, signal }), signal)
      // The caller's signal must go on reaching a body that is still to be read.
      if (init.signal && isWebStream(result.data)) {
        return { ...result, data: observeStream(result.data, { onEnd: unlink }) }
      }
      unlink()
      return result
    } catch (error) {
      unlink()
      throw error
    } finally {
      cancelTimer()
    }
  }
}
