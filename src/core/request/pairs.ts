import type { QueryDefaults, Values } from '../types/serializers'
import { type Plan, styleOf, writeParameter } from './plan'

/** Writes a query string, or the value of a `Cookie` header. */
export function serializePairs(
  plan: Plan,
  location: 'query' | 'cookie',
  values: Values,
  defaults?: QueryDefaults,
): string {
  const pairs: string[] = []
  for (const name of Object.keys(values)) {
    const value = values[name]
    let style = styleOf(plan, location, name, value, defaults)
    if (defaults) {
      const shaped = Array.isArray(value) ? defaults.array : defaults.object
      // A default `explode` belongs to the default style, and must not leak into another.
      style = { allowReserved: defaults.allowReserved, ...(!style.style && shaped), ...style }
    }
    const text = writeParameter(plan, location, name, value, style)
    if (text) pairs.push(text)
  }
  return pairs.join(location === 'query' ? '&' : '; ')
}
