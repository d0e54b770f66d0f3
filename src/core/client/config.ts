import type { FetcherConfig, HeadersSource } from '../types/config'
import type { Middleware } from '../types/middleware'
import type { ParameterLocation, Params, Values } from '../types/serializers'

/** A client's settings, with every layer under it applied. It is replaced, never changed. */
export interface ClientState extends Omit<FetcherConfig, 'init' | 'use'> {
  init: RequestInit
  /** Read at each call, in order, so that a function or a changed object gives fresh values. */
  headers: HeadersSource[]
  use: readonly Middleware[]
  /** The values from `with()`. */
  bound?: Params | undefined
  /** The settings from each `with()`, outermost first. */
  scopes: readonly FetcherConfig[]
}

/** Like a spread, except that `undefined` overrides nothing. */
export function overlay<Base extends object>(
  base: Base | undefined,
  top: object | undefined,
): Base {
  const merged = { ...base } as Values
  for (const [name, value] of Object.entries(top ?? {}))
    if (value !== undefined) merged[name] = value
  return merged as Base
}

/** Merges two tables by location, such as arguments or styles. */
export function overlayParams(
  base: Params,
  top: Params,
  merge: (base: Values, top?: Values) => Values = overlay,
): Params {
  const merged = { ...top }
  for (const [location, values] of Object.entries(base)) {
    merged[location as ParameterLocation] = merge(values, top[location as ParameterLocation])
  }
  return merged
}

/** A config as a client keeps it. */
export type OwnConfig = FetcherConfig & Required<Pick<FetcherConfig, 'init' | 'use'>>

/** A copy, since a server may fill one object anew for each of its users. */
export const copyOf = (config?: FetcherConfig): OwnConfig => ({
  ...config,
  init: { ...config?.init },
  use: [...(config?.use ?? [])],
})

export function applyConfig(state: ClientState, config?: FetcherConfig): ClientState {
  const { headers, ...init } = config?.init ?? {}
  return {
    ...overlay(state, config),
    init: overlay(state.init, init),
    headers: headers ? [...state.headers, headers] : state.headers,
    use: [...state.use, ...(config?.use ?? [])],
  }
}
