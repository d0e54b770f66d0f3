import { RequestError } from '../../core/errors'
import type { Values } from '../../core/types/serializers'
import {
  dateAsText,
  entriesOf,
  serializeArrayParam,
  serializeObjectParam,
  serializePrimitiveParam,
} from './parameters'
import type { PathSerializer, QuerySerializer, QuerySerializerOptions } from './types'

const VARIABLE = /{([.;]?)([^{}]+?)(\*?)}/g

/** Takes one slash off the end. */
export const removeTrailingSlash = (url: string): string => url.replace(/\/$/, '')

/** Makes a function that writes a query string in the given styles. */
export function createQuerySerializer<T = unknown>(
  options?: QuerySerializerOptions,
): (queryParams: T) => string {
  function write(name: string, value: unknown): string {
    const usual = { explode: true }
    const allowReserved = options?.allowReserved ?? false
    if (Array.isArray(value)) {
      const layout = { style: 'form', ...usual, ...options?.array, allowReserved } as const
      return serializeArrayParam(name, value, layout)
    }
    if (typeof value !== 'object') return serializePrimitiveParam(name, value as string, options)
    const layout = { style: 'deepObject', ...usual, ...options?.object, allowReserved } as const
    return serializeObjectParam(name, value as Values, layout)
  }

  return (query) =>
    (query && typeof query === 'object' ? entriesOf(query) : [])
      .filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value != null))
      .map(([name, value]) => write(name, dateAsText(value)))
      .join('&')
}

/** Fills `{id}`, `{.id}`, `{;id}` and their exploded forms. A variable with no value stays. */
export function defaultPathSerializer(
  pathname: string,
  pathParams: Record<string, unknown>,
): string {
  return pathname.replace(VARIABLE, (variable, operator: string, name: string, star: string) => {
    const value = dateAsText(pathParams?.[name])
    if (value == null) return variable
    const style = operator === '.' ? 'label' : operator ? 'matrix' : 'simple'
    const layout = { style, explode: !!star } as const
    return typeof value === 'object' && !Array.isArray(value)
      ? serializeObjectParam(name, value as Values, layout)
      : serializeArrayParam(name, Array.isArray(value) ? value : [value], layout)
  })
}

/** Refuses the values with which `defaultPathSerializer` would lead to another route. */
export function checkPathValues(label: string, path: string, values: Values = {}): void {
  for (const segment of path.replace(/[?#].*/, '').split('/')) {
    for (const [, , name = ''] of segment.matchAll(VARIABLE)) {
      const text = defaultPathSerializer(segment, values)
      const isMissing = values?.[name] == null || !text
      if (!isMissing && !/^\.\.?$/.test(text)) continue
      const problem = isMissing ? 'it is missing or empty' : 'a dot segment would change the route'
      throw new RequestError(`${label} cannot send path.${name}: ${problem}`)
    }
  }
}

/** Joins a base URL, a filled path and a query. */
export function createFinalURL<O>(
  pathname: string,
  options: {
    baseUrl: string
    params: { query?: Record<string, unknown>; path?: Record<string, unknown> }
    querySerializer: QuerySerializer<O>
    pathSerializer: PathSerializer
  },
): string {
  const { path, query } = options.params ?? {}
  const search = options.querySerializer((query ?? {}) as never).replace(/^\?/, '')
  // Documents add a fragment to tell operations on one path apart. It would swallow the query.
  const route = search ? pathname.replace(/#.*/, '') : pathname
  const template = options.baseUrl + route
  const url = path ? options.pathSerializer(template, path) : template
  return search ? url + (route.includes('?') ? '&' : '?') + search : url
}
