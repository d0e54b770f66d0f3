// By tag and by shape, so that values from another realm count too.

/** The built-in kind of a value, such as `Date` or `FormData`. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether an object is no more than its members: an array, or an object of no class. */
export function isPlain(value: object): boolean {
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** Whether headers come as pairs, as those of a `Headers` or a `Map` do. */
export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function'

export type FormPart = [name: string, value: string | Blob]

/** The parts of a `FormData`, and `undefined` for any other value or a form that hides them. */
export function partsOf(value: object): FormPart[] | undefined {
  if (tagOf(value) === 'FormData' && isIterable(value)) return [...value] as FormPart[]
  // React Native's has no iterator, and its `getParts` gives new copies of the files each time.
  return 'getParts' in value ? (value as { _parts?: FormPart[] })._parts : undefined
}
