import type { HeadersOptions } from './types'

/** Merges headers from left to right. `null` removes a header, and an array adds to it. */
export function mergeHeaders(...allHeaders: (HeadersOptions | undefined)[]): Headers {
  const merged = new Headers()
  for (const source of allHeaders) {
    if (!source || typeof source !== 'object') continue
    // A list of pairs may repeat a name, and then means every value.
    const listed = Array.isArray(source) ? new Headers(source as [string, string][]) : source
    const entries = Symbol.iterator in listed ? listed : Object.entries(listed)
    for (const [name, value] of entries as Iterable<[string, unknown]>) {
      if (value === null) merged.delete(name)
      else if (Array.isArray(value)) for (const item of value) merged.append(name, item)
      else if (value !== undefined) merged.set(name, value as string)
    }
  }
  return merged
}
