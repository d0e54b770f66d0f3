import type { Client } from '../types/client'
import type { FetcherConfig } from '../types/config'
import type { Method } from '../types/document'
import type { Middleware } from '../types/middleware'
import type { Params } from '../types/serializers'
import { applyConfig, type ClientState, copyOf, overlayParams } from './config'
import { createEndpoint } from './endpoint'

function createClient(parent: () => ClientState, base?: FetcherConfig, bound?: Params): unknown {
  let own = copyOf()
  const ejected = new WeakSet<Middleware>()
  let inherited: ClientState | undefined
  let derived: ClientState

  // Derived anew when this client or a parent has changed, so existing operations see the change.
  function state(): ClientState {
    const current = parent()
    if (inherited !== current) {
      derived = applyConfig(current, base)
      derived.use = derived.use.filter((middleware) => !ejected.has(middleware))
      if (bound) {
        derived.bound = overlayParams(current.bound ?? {}, bound)
        derived.scopes = [...current.scopes, base as FetcherConfig]
      }
      derived = applyConfig(derived, own)
      inherited = current
    }
    return derived
  }

  function configure(config: FetcherConfig): void {
    own = copyOf(config)
    inherited = undefined
  }

  return {
    // For `op.via()`. It is no part of the public type.
    state,
    configure,
    use: (...middleware: Middleware[]): void =>
      configure({ ...own, use: [...own.use, ...middleware] }),
    eject(...middleware: Middleware[]): void {
      for (const layer of middleware) ejected.add(layer)
      configure({ ...own, use: own.use.filter((layer) => !middleware.includes(layer)) })
    },
    with: (values?: Params, config?: FetcherConfig) =>
      createClient(state, copyOf(config), { ...values }),
    path: (path: string) => ({
      method: (method: Method, mediaType?: string) =>
        createEndpoint({
          client: state,
          parent: state,
          path,
          method,
          mediaType,
          styles: {},
          use: [],
        }),
    }),
  }
}

/** Makes clients: `Fetcher.for<paths>({ baseUrl })`. */
export const Fetcher = {
  /** A new client for the `paths` type of openapi-typescript. */
  for<Paths>(config?: FetcherConfig): Client<Paths> {
    const root: ClientState = { init: {}, use: [], headers: [], scopes: [] }
    // The run time is the same for every document. `Client` describes it for this one.
    return createClient(() => root, config) as Client<Paths>
  },
}
