import { ApiError } from '../../core/errors'
import { isStream } from '../../core/request/body'
import type { ApiResponse, CallContext, Next, WrapperInit } from '../../index'
import { untilAborted } from '../../shared/abort'
import { freshInit } from '../../shared/call'
import { setSecretHeader } from './credential'

/** The token for one call, and the way to a better one should the server refuse it. */
export interface Lease {
  token: string | undefined
  /** Gives `undefined` when there is none, and the 401 then stands. */
  replace(): Promise<string | undefined>
}

/** Sends a call with a bearer token, and after a 401 once more with its replacement. */
export async function sendWithToken(
  leasing: Promise<Lease>,
  [url, init, next, context]: [string, WrapperInit, Next, CallContext],
): Promise<ApiResponse> {
  function send(token: string | undefined): Promise<ApiResponse> {
    const attempt = freshInit(init)
    if (token) setSecretHeader(context, attempt.headers, 'authorization', `Bearer ${token}`)
    return next(url, attempt)
  }

  // Other calls may wait for the same token, so an abort ends only this call's wait.
  const lease = await untilAborted(leasing, init.signal)
  try {
    return await send(lease.token)
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 401)) throw error
    const token = await untilAborted(lease.replace(), init.signal)
    // A stream has been used up, but the next call gains by the new token.
    if (!token || isStream(init.body)) throw error
    return send(token)
  }
}
