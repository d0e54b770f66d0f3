export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Reads an own member only, so that a name such as `constructor` finds nothing inherited. */
export function member(parent: unknown, key: string): unknown {
  const has = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
  return has ? (parent as JsonObject)[key] : undefined
}

/** Sets an own member, even one called `__proto__`. */
export function setMember(parent: JsonObject, key: string, value: unknown): void {
  if (key !== '__proto__') parent[key] = value
  else
    Object.defineProperty(parent, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
}
