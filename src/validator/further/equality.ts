import { ARRAY, isDate, kindOf, OBJECT } from '../kinds'
import type { Members } from '../members'
import type { Run } from '../run'

/** A member that is `undefined` is absent, as it is from JSON. */
export const keysOf = (value: Members): string[] =>
  Object.keys(value).filter((key) => value[key] !== undefined)

/** Equal JSON values give the same result. Each object is read once in a run, however it is shared. */
export function identify(value: unknown, run: Run): unknown {
  if (typeof value === 'string') return `"${value}`
  if (typeof value !== 'object' || !value) return String(value)
  run.quiet.identities ??= new Map()
  const { identities } = run.quiet
  const known = identities.get(value)
  if (known === 0) throw new RangeError()
  if (known) return known

  identities.set(value, 0)
  const kind = kindOf(value)
  // A file has no members to compare, so it equals only itself.
  let content: unknown = isDate(value) ? `${value.getTime()}` : {}
  if (kind === ARRAY || (kind === OBJECT && !(Symbol.toStringTag in value))) {
    const members = keysOf(value as Members).sort()
    content =
      kind + JSON.stringify(members.map((key) => [key, identify((value as Members)[key], run)]))
  }
  const identity = identities.get(content) ?? identities.size
  identities.set(content, identity).set(value, identity)
  return identity
}
