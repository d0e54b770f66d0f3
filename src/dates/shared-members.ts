import type { Linked, LinkedRules } from '../validator/format'

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'function' && typeof b === 'function') return a() === b()
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const members = Object.entries(a)
  return (
    members.length === Object.keys(b).length &&
    members.every(([key, member]) => isSame(member, (b as Record<string, unknown>)[key]))
  )
}

/** The properties that all branches declare alike, given the parts of each. */
export function sharedMembers(branches: LinkedRules[][]): Linked {
  const [first = [], ...others] = branches.map((parts) =>
    parts.flatMap(({ properties = {} }) => Object.entries(properties)),
  )
  const shared = first.filter(([name, schema]) =>
    others.every((members) => members.some(([key, one]) => key === name && isSame(one, schema))),
  )
  return { allOf: shared.map(([name, schema]) => ({ properties: { [name]: schema } })) }
}
