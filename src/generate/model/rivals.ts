/** What it takes to tell which branch of a union a value belongs to. */
import { conjunctsOf, partsOf, propertyOf } from './composition'
import { domainOf } from './domain'
import { forEachChild, type Schema } from './schema'
import { hasValue, type Kind } from './values'

const CARRIERS: Kind[] = ['string', 'array', 'object']

/** The kinds of value that a branch admits, of those that can be a date or hold one. */
const carriersOf = (branch: Schema): Kind[] =>
  CARRIERS.filter((kind) => domainOf(branch).kinds?.includes(kind) ?? true)

export const mayHoldMembers = (schema: Schema): boolean => shapingParts(schema).length > 0

/** Whether one such value may be of the kind of both. */
export const areRivals = (a: Schema, b: Schema): boolean =>
  a !== b && carriersOf(a).some((kind) => carriersOf(b).includes(kind))

const shapingParts = (schema: Schema): Schema[] =>
  partsOf(schema).filter((part) => {
    const { properties, patternProperties, additionalProperties, required, items, prefixItems } =
      part
    return (
      properties ?? patternProperties ?? additionalProperties ?? required ?? items ?? prefixItems
    )
  })

/**
 * Adds the properties that have to be looked into to tell `branches` apart: those under a name that
 * several of them have, each with a shape of its own.
 */
export function addContested(branches: Schema[], contested: Set<Schema>): void {
  const groups = [branches]
  const seen: Schema[][] = []
  // The loop visits what is added during it.
  for (const group of groups) {
    const parts = [...new Set(group.flatMap(shapingParts))]
    const isSeen = seen.some((known) => parts.every((part) => known.includes(part)))
    if (parts.length < 2 || isSeen) continue
    seen.push(parts)
    const byName = new Map<string | undefined, Schema[]>()
    const add = (name: string | undefined, child: Schema): void =>
      void byName.set(name, [...(byName.get(name) ?? []), child])
    for (const part of parts) {
      for (const [name, child] of part.properties ?? []) add(name, child)
      forEachChild(part, (child, keyword) => {
        if (/items|(pattern|additional)Properties/i.test(keyword)) add(undefined, child)
      })
    }
    for (const children of byName.values()) {
      const shapes = children.map(shapingParts).filter((own) => own.length > 0)
      const all = new Set(shapes.flat())
      if (shapes.every((own) => own.length === all.size)) continue
      for (const child of children) contested.add(child)
      groups.push(children)
    }
  }
}

export interface Tagging {
  name: string
  values: Map<Schema, unknown[]>
}

const requiredOf = (branch: Schema): string[] =>
  conjunctsOf(branch).flatMap(({ required = [], oneSided }) =>
    required.filter((name) => !oneSided?.has(name)),
  )

/** A property that each branch requires, with values that no other branch has. */
export function findTagging(branches: Schema[]): Tagging | undefined {
  const [first] = branches
  if (!first || branches.some((branch) => carriersOf(branch).join() !== 'object')) return undefined
  return requiredOf(first).flatMap((name): Tagging[] => {
    const values = new Map<Schema, unknown[]>()
    const taken: unknown[] = []
    for (const branch of branches) {
      const own = requiredOf(branch).includes(name) && domainOf(propertyOf(branch, name)).values
      if (!own || own.some((value) => typeof value === 'bigint' || hasValue(taken, value)))
        return []
      taken.push(...own)
      values.set(branch, own)
    }
    return [{ name, values }]
  })[0]
}
