import { type ApiError, RequestError } from '../errors'
import type { HeadersInput } from '../types/config'
import type { HintedStyle, OperationHints, Reading } from '../types/hints'
import type { ApiResponse, ResolvedOptions } from '../types/middleware'
import type { ParseAs } from '../types/parse-as'
import type { ParameterLocation, ParameterStyle, QueryDefaults } from '../types/serializers'
import { serializeParameter } from './styles'
import type { Template } from './template'

export type StyleTable = {
  [Location in ParameterLocation]?: Record<string, ParameterStyle | undefined>
}

export type ErrorClass = new (reply: Omit<ApiResponse, 'ok'>) => ApiError

/** What is the same for every request of an operation. */
export interface Plan extends Reading {
  path: string
  template: Template
  mediaType: string | undefined
  accept: string | undefined
  styles: StyleTable
  hints: OperationHints
  Error(): ErrorClass
}

/** One call: what its request starts from, before the arguments, and how its reply is read. */
export interface Call {
  plan: Plan
  options: ResolvedOptions
  /** The `?query` of the base URL, which goes after the path. */
  query: string
  /** What the caller asked for. Without it, `Accept` decides. */
  parseAs: ParseAs | undefined
  init: RequestInit
  clientHeaders: (HeadersInput | undefined)[]
  /** The call's own. */
  headers: HeadersInput | undefined
}

export const styleOf = (
  plan: Plan,
  location: ParameterLocation,
  name: string,
  value: unknown,
  defaults?: QueryDefaults,
): HintedStyle => ({
  ...plan.hints.styleOf?.(location, name, value, defaults),
  ...plan.styles[location]?.[name],
})

/** Turns whatever went wrong with an argument into an error that names it, and not its value. */
export function unsendable(plan: Plan, argument: string, cause: unknown): RequestError {
  if (cause instanceof RequestError) return cause
  return new RequestError(
    `${plan.label} cannot send ${argument}: ${(cause as Error | undefined)?.message ?? cause}`,
    { cause },
  )
}

/** Writes one parameter, or throws an error that names it. */
export function writeParameter(
  plan: Plan,
  location: ParameterLocation,
  name: string,
  value: unknown,
  style?: HintedStyle,
): string | undefined {
  try {
    return serializeParameter(location, name, value, style)
  } catch (cause) {
    throw unsendable(plan, `${location}.${name}`, cause)
  }
}
