import type { QueryDefaults, Values } from '../types/serializers'
import { type Plan, styleOf, writeParameter } from './plan'
import { joinPairs } from './styles'

/** Writes a query string, or the value of a `Cookie` header. */
export function serializePairs(
  plan: Plan,
  location: 'query' | 'cookie',
  values: Values,
  defaults?: QueryDefaults,
): string {
  return joinPairs(
    Object.entries(values).map(([name, value]) => {
      const style = styleOf(plan, location, name, value, defaults)
      const shaped = Array.isArray(value) ? defaults?.array : defaults?.object
      // A default `explode` belongs to the default style, and must not leak into another.
      return writeParameter(plan, location, name, value, {
        allowReserved: defaults?.allowReserved,
        ...(!style.style && shaped),
        ...style,
      })
    }),
    location === 'query' ? '&' : '; ',
  )
}
