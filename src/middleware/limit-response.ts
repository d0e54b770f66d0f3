import type { Wrapper } from '../index'
import { checkAmounts } from '../shared/amounts'
import { intercept, perCall } from '../shared/call'
import { labelOf } from '../shared/label'
import { observeResponse } from './shared/observe-response'

/** What `limitResponse` throws. The connection has been closed. */
export class ResponseTooLargeError extends Error {
  override name = 'ResponseTooLargeError'
}

/** Refuses a reply of any status whose body, once decompressed, has more than this many bytes. */
export function limitResponse(bytes: number): Wrapper {
  checkAmounts('limitResponse', { bytes })

  const limited = perCall((context) => {
    const call: { refusal?: Error | undefined } = {}
    intercept(context, async (url, init, fetch) => {
      call.refusal = undefined
      return observeResponse(await fetch(url, init), (loaded, total = 0) => {
        if (Math.max(loaded, total) <= bytes) return
        const message = `${labelOf(context)} answered with more than ${bytes} bytes`
        call.refusal = new ResponseTooLargeError(message)
        throw call.refusal
      })
    })
    return call
  })

  return (url, init, next, context) => {
    const call = limited(context)
    // Browsers hide why a body failed behind a TypeError of their own.
    return next(url, init).catch((error: unknown) => Promise.reject(call.refusal ?? error))
  }
}
