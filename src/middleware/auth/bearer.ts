import { after } from '../../shared/abort'
import { type Auth, defineOptionalAuth, reveal, type Secret } from './credential'
import { type Lease, sendWithToken } from './send-token'

/** The settings of `bearer`. */
export interface BearerOptions {
  /** Calls for which it gives the same token count as one caller. */
  token: Secret
  /** Gives a new token after a 401. With no token the 401 stands, and what it throws fails the call. */
  refresh?: Extract<Secret, () => unknown> | undefined
}

type Token = string | undefined

/** What `token` gave, and what is sent for it. */
interface Held {
  given: Token
  token: Token
}

// A call that began during a refresh may be that refresh's own, and would then wait for itself.
const PATIENCE = 5000

function impatiently<Value>(refreshing: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = after(PATIENCE, () => resolve(undefined))
    refreshing.then(resolve, reject).finally(cancel)
  })
}

/** Sends `Authorization: Bearer`. After a 401, calls share one `refresh` and are replayed once. */
export function bearer({ token, refresh }: BearerOptions): Auth<'bearer'> {
  // Each with the token that it replaces. Only calls that hold that token may have its outcome.
  const refreshing = new Map<Promise<Token>, Token>()
  let latest: { replaced: Token; fresh?: string } | undefined
  /** A refreshed token that `token` does not know of. It lasts until `token` gives something new. */
  let standIn: Held | undefined
  let isStartingRefresh = false

  const refreshesOf = (held: Token): Promise<Token>[] =>
    [...refreshing].filter(([, replaced]) => replaced === held).map(([outcome]) => outcome)

  async function current(): Promise<Held> {
    const given = await reveal(token)
    if (standIn?.given !== given) standIn = undefined
    return standIn ?? { given, token: given }
  }

  async function runRefresh({ given, token: replaced }: Held): Promise<Token> {
    isStartingRefresh = true
    const outcome = reveal(refresh)
    isStartingRefresh = false
    const fresh = await outcome
    if (!fresh) return undefined
    // Nothing tells one caller with no token from another, so nothing is kept for them.
    if (given && given === (await reveal(token))) standIn = { given, token: fresh }
    latest = { replaced, ...(given && { fresh }) }
    return fresh
  }

  function startRefresh(held: Held): Promise<Token> {
    const started: Promise<Token> = runRefresh(held).finally(() => refreshing.delete(started))
    refreshing.set(started, held.token)
    return started
  }

  async function lease(signal: AbortSignal | null | undefined): Promise<Lease> {
    const mayRefresh = refresh !== undefined && !isStartingRefresh
    const underWay = new Set(refreshing.keys())
    const sent = await current()
    const latestWhenSent = latest

    // Another's refresh may store a token that this caller can read. Its outcome, be it a token or
    // an error, is never this caller's.
    async function obtainFirst(): Promise<Token> {
      const others = refreshesOf(undefined)
      if (others.length > 0 || latest !== latestWhenSent) {
        const settled = Promise.allSettled(others)
        const mayBeOwn = others.some((other) => underWay.has(other))
        const haveEnded = await (mayBeOwn ? impatiently(settled) : settled)
        const now = await current()
        if (now.token || !haveEnded || signal?.aborted) return now.token
      }
      return startRefresh(sent)
    }

    async function replace(): Promise<Token> {
      if (!mayRefresh) return undefined
      const now = await current()
      if (!sent.token && !now.token) return obtainFirst()
      const [shared] = [sent.token, now.token].filter(Boolean).flatMap(refreshesOf)
      if (shared) return underWay.has(shared) ? impatiently(shared) : shared
      // A late 401 for a token that has been replaced already, if only by the same text.
      if (now.token !== sent.token && now.token !== sent.given) return now.token
      if (latest !== latestWhenSent && latest?.replaced === sent.token) return latest?.fresh
      return startRefresh(now)
    }
    return { token: sent.token, replace }
  }

  return defineOptionalAuth('bearer', async (signal) => {
    const leased = await lease(signal)
    if (!leased.token && !refresh) return undefined
    return {
      send: (...call) => sendWithToken(Promise.resolve(leased), call),
      isEmpty: !leased.token,
    }
  })
}
