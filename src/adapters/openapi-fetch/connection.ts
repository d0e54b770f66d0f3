import type { ClientState } from '../../core/client/config'
import { Fetcher } from '../../core/client/fetcher'
import type { Client } from '../../core/types/client'
import type { ClientInit, FetcherConfig } from '../../core/types/config'
import type { Hints } from '../../core/types/hints'
import type { Hooks } from '../../core/types/middleware'
import type { Values } from '../../core/types/serializers'
import { type BodyWriter, requestWith, type Settings } from './call'
import type { Middleware } from './types'

export interface ClientSettings extends Settings {
  requestInitExt?: Values
  hints?: Hints
}

/** What the compatible calls and the `Fetcher` underneath have in common. */
export interface Connection {
  fetcher: Client<unknown>
  /** The settings of `fetcher` as they are now. */
  state(): ClientState
  /** What `use` has added. The list is replaced, so a call in flight keeps its own. */
  hooks: readonly Middleware[]
  setHooks(hooks: readonly Middleware[]): void
  fetch: NonNullable<Settings['fetch']>
  Request: typeof Request
  extension: Values | undefined
  bodySerializer: BodyWriter | undefined
  /** `fetch` and `bodySerializer` as the core was given them, to tell when `configure` sets others. */
  adapted: Pick<FetcherConfig, 'fetch' | 'bodySerializer'>
}

// Node lets a Request's signal stop following its source once the Request is collected.
const keptAlive = /* @__PURE__ */ new WeakMap<object, Request>()

/** Sends a request, which an abort can reach for as long as its reply is held. */
export async function sendKept(
  request: Request,
  send: (request: Request) => Promise<Response>,
): Promise<Response> {
  const response = await send(request)
  keptAlive.set(Object(response), request)
  return response
}

// A browser's `fetch` would reset the request's referrer on being given a second argument.
const hasUndici = (): boolean =>
  !!(globalThis as { process?: { versions?: { undici?: string } } }).process?.versions?.undici

export function connect(settings: ClientSettings): Connection {
  const {
    fetch = globalThis.fetch,
    Request = globalThis.Request,
    requestInitExt,
    baseUrl,
    hints,
    querySerializer,
    pathSerializer,
    bodySerializer,
    ...init
  } = settings
  const extension = hasUndici() ? requestInitExt : undefined
  const adapted: Connection['adapted'] = {
    fetch: (url, init = {}) =>
      sendKept(requestWith(Request, url, init), (request) => fetch(request, extension)),
    bodySerializer:
      bodySerializer &&
      ((body, label) => bodySerializer(body, new Headers(label ? { 'content-type': label } : {}))),
  }

  // The hooks live on a parent, where they stay outermost and out of the reach of `configure`.
  const parent = Fetcher.for<unknown>({
    baseUrl,
    hints,
    init: init as ClientInit,
    querySerializer,
    pathSerializer,
    ...adapted,
  })
  const fetcher = parent.with({}) as Client<unknown> & Pick<Connection, 'state'>

  const connection: Connection = {
    fetcher,
    state: fetcher.state,
    hooks: [],
    setHooks(hooks) {
      connection.hooks = hooks
      parent.configure({ use: hooks as readonly Hooks[] })
    },
    fetch,
    Request,
    extension,
    bodySerializer,
    adapted,
  }
  return connection
}
