/** A parameter's value, reduced to text, a list or a record. `undefined` is left out. */
export type Plain = string | unknown[] | Record<string, unknown> | undefined

/** Reduces one level of a value: a `Date` or another value object becomes its text. */
export function toPlain(input: unknown): Plain {
  if (typeof input === 'string' || typeof input === 'number') return `${input}`
  if (input instanceof Date) return input.toISOString()
  type Convertible = { toJSON(): unknown }
  const value: unknown =
    typeof (input as Convertible | undefined)?.toJSON === 'function'
      ? (input as Convertible).toJSON()
      : input
  if (value == null) return undefined
  if (Array.isArray(value)) return value
  if (typeof value === 'function') throw new TypeError('a function has no text')

  // Judged by the text and not the prototype, so that objects from another realm count too.
  const text = typeof value.toString === 'function' ? `${value}` : '[object Object]'
  if (text === '[object Object]') return value as Record<string, unknown>
  if (/^\[object \w+]$/.test(text)) throw new TypeError(`${text} has no text`)
  return text
}

export type Member = [key: string | number, value: NonNullable<Plain>]

/** The members of a list or record that have a value. */
export function membersOf(value: object): Member[] {
  const members: Member[] = []
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const plain = toPlain(member)
    if (plain !== undefined) members.push([key, plain])
  }
  return members
}
