/**
 * A schema may reach itself through a property or an item. Through references and compositions
 * alone it describes no smaller value on the way, so no reader of it would ever finish.
 */
import { directPartsOf, inlined, partsOf } from './composition'
import { COMPOSITIONS, isNullableForm, type NamedSchema, type Schema, UNIONS } from './schema'

type Step = (schema: Schema) => Schema[]

const inlinePartsOf: Step = (schema) => COMPOSITIONS.flatMap((keyword) => schema[keyword] ?? [])

const partsAndItemsOf: Step = (schema) => [
  ...inlinePartsOf(schema),
  ...(schema.prefixItems ?? []),
  ...[schema.items ?? [], schema.unevaluatedItems ?? []].flat(),
]

const targetsOf = (schema: Schema, step: Step): NamedSchema[] => [
  ...(schema.ref ? [schema.ref] : []),
  ...step(schema).flatMap((part) => targetsOf(part, step)),
]

interface Sorted {
  /** Each comes after all that it leads to. */
  ordered: NamedSchema[]
  /** Those that are in a cycle, or lead to one. */
  rest: NamedSchema[]
}

function sort(named: readonly NamedSchema[], step: Step): Sorted {
  const waiting = new Map(named.map((one) => [one, new Set(targetsOf(one.schema, step))]))
  const users = new Map<NamedSchema, NamedSchema[]>(named.map((one) => [one, []]))
  for (const [one, targets] of waiting) for (const target of targets) users.get(target)?.push(one)

  const ordered = named.filter((one) => waiting.get(one)?.size === 0)
  for (const one of ordered) {
    for (const user of users.get(one) ?? []) {
      const targets = waiting.get(user)
      if (targets?.delete(one) && targets.size === 0) ordered.push(user)
    }
  }
  return { ordered, rest: named.filter((one) => waiting.get(one)?.size !== 0) }
}

const leadsTo = (from: Schema, to: Schema): boolean =>
  directPartsOf(from).some((part) => partsOf(part).includes(to))

/** A copy of `parent` without the unions that list `child`, or `undefined` if it has none. */
function ownPartOf(parent: Schema, child: Schema, seen: Schema[] = []): Schema | undefined {
  if (parent === child || seen.includes(parent)) return undefined
  let own = { ...parent }
  let hasChanged = false
  const strip = (part: Schema): Schema => {
    const stripped = ownPartOf(part, child, [...seen, parent])
    if (stripped) hasChanged = true
    return stripped ?? part
  }
  if (parent.allOf) own.allOf = parent.allOf.map(strip)
  for (const keyword of UNIONS) {
    const branches = parent[keyword]
    if (branches && isNullableForm(parent)) own[keyword] = branches.map(strip)
    else if (branches?.some((branch) => leadsTo(branch, child))) {
      delete own[keyword]
      hasChanged = true
    }
  }
  const target = parent.ref && strip(parent.ref.schema)
  if (target && target !== parent.ref?.schema) own = inlined(own, target)
  return hasChanged ? own : undefined
}

/** The usual cycle: a parent lists its children, and each extends it. They need only its own part. */
function extendOwnParts(part: Schema, child: Schema): void {
  const conjuncts = isNullableForm(part) ? part.anyOf : part.allOf
  for (const inner of conjuncts ?? []) extendOwnParts(inner, child)
  const own = part.ref && ownPartOf(part.ref.schema, child)
  if (!own) return
  Object.assign(part, inlined(part, own))
  delete part.ref
}

/** Being itself adds nothing to a schema: no rule to an intersection, and no value to a union. */
function dropSelfReferences(part: Schema, whole: Schema, isBranch: boolean): void {
  if (part.ref && partsOf(part.ref.schema).includes(whole)) {
    delete part.ref
    if (isBranch) part.values = []
  }
  for (const inner of part.allOf ?? []) dropSelfReferences(inner, whole, false)
  for (const inner of UNIONS.flatMap((keyword) => part[keyword] ?? [])) {
    dropSelfReferences(inner, whole, !isNullableForm(part))
  }
}

/** Takes the cycles out of compositions. Gives each schema after those that it is composed of. */
export function breakCycles(named: readonly NamedSchema[]): NamedSchema[] {
  const { ordered, rest } = sort(named, inlinePartsOf)
  if (rest.length === 0) return ordered
  for (const { schema } of rest) extendOwnParts(schema, schema)
  for (const { schema } of rest) dropSelfReferences(schema, schema, false)
  return sort(named, inlinePartsOf).ordered
}

/** The schemas that reach a cycle through lists alone, as a tree of nested arrays does. */
export const nestedInThemselves = (named: readonly NamedSchema[]): Set<NamedSchema> =>
  new Set(sort(named, partsAndItemsOf).rest)
