import type { CallContext, Transport, WrapperInit } from '../index'

/** An init for one attempt, so that what inner layers do to its headers stays with that attempt. */
export const freshInit = (init: WrapperInit): WrapperInit => ({
  ...init,
  headers: new Headers(init.headers),
})

/** Makes state once for each call, however often a layer further out sends the call again. */
export function perCall<State extends object>(
  create: (context: CallContext) => State,
): (context: CallContext) => State {
  const states = new WeakMap<object, State>()
  return (context) => {
    const state = states.get(context.options) ?? create(context)
    states.set(context.options, state)
    return state
  }
}

type Intercepted = Transport & { bare?: Transport }

/** The call's transport, without what `intercept` has put around it. */
export const bareFetch = ({ options }: CallContext): Transport =>
  (options.fetch as Intercepted).bare ?? options.fetch

/** Goes between the chain and the transport, where every attempt and its raw bytes pass. */
export function intercept(
  context: CallContext,
  around: (url: string, init: RequestInit, fetch: Transport) => Promise<Response>,
): void {
  const { fetch } = context.options
  const intercepted: Intercepted = (url, init) => around(url, init, fetch)
  intercepted.bare = bareFetch(context)
  context.options.fetch = intercepted as typeof fetch
}
