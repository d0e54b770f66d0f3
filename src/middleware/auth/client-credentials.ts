import type { CallContext, Transport } from '../../index'
import { bareFetch, perCall } from '../../shared/call'
import { type Auth, defineAuth } from './credential'
import { type ClientCredentialsOptions, requestToken } from './request-token'
import { type Lease, sendWithToken } from './send-token'

/** What `clientCredentials` gives. */
export interface ClientCredentials extends Auth<'bearer'> {
  /** Middleware for a derived client, an endpoint or a call that needs these scopes too. */
  withScopes(...scopes: string[]): ClientCredentials
}

interface Cached {
  token: Promise<string>
  renewAt: number
}

// A token must outlast the trip to the server, whose clock may run ahead of ours.
const MARGIN = 30_000

// How Node, node-fetch, Bun and Deno are told of a proxy or a certificate.
const CONNECTION_SETTINGS = ['dispatcher', 'agent', 'proxy', 'tls', 'client']

/** The call's way to the network, with none of its headers, its signal or its other settings. */
function transportOf(context: CallContext, init: RequestInit): Transport {
  const fetch = bareFetch(context)
  const settings = Object.entries(init).filter(([name]) => CONNECTION_SETTINGS.includes(name))
  return (url, request) => fetch(url, { ...Object.fromEntries(settings), ...request })
}

/** Gets, caches and sends tokens by OAuth 2's client credentials grant. For servers only. */
export function clientCredentials(options: ClientCredentialsOptions): ClientCredentials {
  for (const name of ['tokenUrl', 'clientId', 'clientSecret'] as const) {
    if (typeof options[name] !== 'string') throw new TypeError(`clientCredentials() needs ${name}`)
  }
  const cache = new Map<string, Cached>()
  const callState = perCall(() => ({ scopes: new Set<string>(), leases: 0 }))

  function cachedFor(scope: string, fetch: Transport): Cached {
    const known = cache.get(scope)
    if (known && Date.now() < known.renewAt) return known

    const askedAt = Date.now()
    const fresh: Cached = {
      renewAt: Infinity,
      token: requestToken(options, scope, fetch).then(
        ({ token, lifetime }) => {
          fresh.renewAt = askedAt + lifetime - Math.min(MARGIN, lifetime / 2)
          return token
        },
        (error: unknown) => {
          fresh.renewAt = 0
          throw error
        },
      ),
    }
    cache.set(scope, fresh)
    return fresh
  }

  async function lease(
    scopes: readonly string[],
    init: RequestInit,
    context: CallContext,
  ): Promise<Lease> {
    const fetch = options.fetch ?? transportOf(context, init)
    const call = callState(context)
    for (const scope of scopes) call.scopes.add(scope)
    const scope = [...call.scopes].sort().join(' ')
    const cached = cachedFor(scope, fetch)
    const number = ++call.leases
    return {
      token: await cached.token,
      async replace() {
        // A layer further in sent a token with more scopes, and has dealt with the 401.
        if (number !== call.leases) return undefined
        cached.renewAt = 0
        return cachedFor(scope, fetch).token
      },
    }
  }

  const scoped = (scopes: readonly string[]): ClientCredentials =>
    Object.assign(
      defineAuth('bearer', (url, init, next, context) =>
        sendWithToken(lease(scopes, init, context), [url, init, next, context]),
      ),
      { withScopes: (...more: string[]) => scoped([...scopes, ...more]) },
    )
  return scoped(options.scopes ?? [])
}
