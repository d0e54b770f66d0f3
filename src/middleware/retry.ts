import { isStream } from '../core/request/body'
import type { Method, Wrapper } from '../index'
import { sleep } from '../shared/abort'
import { checkAmounts } from '../shared/amounts'
import { freshInit } from '../shared/call'
import { isTransient, retryAfter, TRANSIENT_STATUSES, watchTransport } from '../shared/transient'

/** The settings of `retry`. Times are in milliseconds. */
export interface RetryOptions {
  /** Attempts after the first. The default is 2. */
  retries?: number | undefined
  /** The default is every idempotent method. A call with an `Idempotency-Key` always counts. */
  methods?: readonly (Method | Uppercase<Method>)[] | undefined
  /** The default is 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined
  /** The longest first wait, which doubles for each retry. The default is 300. */
  delay?: number | undefined
  /** Where the doubling stops. The default is 10,000. */
  maxDelay?: number | undefined
  /** A reply whose `Retry-After` asks for longer is returned at once. The default is 60,000. */
  maxRetryAfter?: number | undefined
}

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY']

/** Sends an idempotent call again after a network error, a time-out or a transient status. */
export function retry(options: RetryOptions = {}): Wrapper {
  const { retries = 2, delay = 300, maxDelay = 10_000, maxRetryAfter = 60_000 } = options
  checkAmounts('retry', { retries, delay, maxDelay, maxRetryAfter })
  const methods = options.methods?.map((method) => method.toUpperCase()) ?? IDEMPOTENT
  const statuses = options.statuses ?? TRANSIENT_STATUSES

  return async (url, init, next, context) => {
    const method = (init.method ?? context.method).toUpperCase()
    const isIdempotent = methods.includes(method) || init.headers.has('idempotency-key')
    if (!isIdempotent || isStream(init.body)) return next(url, init)

    watchTransport(context)
    for (let retried = 0; ; retried++) {
      try {
        return await next(url, freshInit(init))
      } catch (error) {
        const mayRetry = retried < retries && !init.signal?.aborted
        if (!mayRetry || !isTransient(error, statuses)) throw error
        const asked = retryAfter(error)
        if (asked !== undefined && asked > maxRetryAfter) throw error
        // The jitter keeps clients that failed together from returning together.
        const backOff = Math.min(delay * 2 ** retried, maxDelay) * (1 - Math.random() / 2)
        await sleep(asked ?? backOff, init.signal)
      }
    }
  }
}
