/** Finds the branch that a value was meant for, so that a union's issues are that branch's. */

import type { Linked, LinkedRules } from './format'
import { kindOf, kindsOf, OBJECT, typesOf } from './kinds'
import { has, type Members } from './members'
import { mustBeOfType, mustBeOneOf } from './messages'
import { nodeOf } from './node'
import { type Choices, choicesOf, listedIn, partsOf, unite } from './parts'
import { fail, type Run, type Seen, type Verdict } from './run'
import { check } from './visit'

const namesIn = (branch: Linked): string[] => [
  ...new Set(partsOf(branch).flatMap(({ properties }) => Object.keys(properties ?? {}))),
]

const tagsOf = (branch: Linked, name: string): Choices =>
  choicesOf(branch, ({ properties }) => choicesOf(properties?.[name] ?? true, listedIn))

/** A property for which each branch lists values, and no two the same. */
const findTag = (branches: Linked[]): string | undefined =>
  namesIn(branches[0] as Linked).find((name) => {
    const tags = branches.map((branch) => tagsOf(branch, name))
    return tags.every((one) => one?.length) && unite(tags)?.length === tags.flat().length
  })

/** The branches that declare the most of an object's properties. */
function nearest(branches: Linked[], value: Members): Linked[] {
  const counts = branches.map((branch) => namesIn(branch).filter((name) => has(value, name)).length)
  const most = Math.max(...counts)
  return branches.filter((_, index) => counts[index] === most)
}

export function explainUnion(
  all: Linked[],
  declaredTag: string | undefined,
  value: unknown,
  run: Run,
  seen: Seen | undefined,
): Verdict {
  const kind = kindOf(value)
  const ownKind = (part: LinkedRules): Choices => (kindsOf(part) & kind ? undefined : [])
  let branches = all.filter((branch) => !choicesOf(branch, ownKind))

  const tag =
    kind === OBJECT && branches.length > 1 ? (declaredTag ?? findTag(branches)) : undefined
  if (tag !== undefined) {
    const tags = branches.map((branch) => tagsOf(branch, tag))
    branches = branches.filter((_, index) => tags[index]?.includes((value as Members)[tag]) ?? true)
    if (branches.length === 0) return fail(run, mustBeOneOf(unite(tags) ?? []), tag)
  }
  if (kind === OBJECT) branches = nearest(branches, value as Members)
  if (branches.length === 1) return check(nodeOf(branches[0] as Linked), value, run, seen)

  const listed = choicesOf({ anyOf: all }, listedIn)
  if (listed) return fail(run, mustBeOneOf(listed))
  if (branches.length > 0) return fail(run, 'must fit one of its alternatives')
  return fail(run, mustBeOfType(choicesOf({ anyOf: all }, typesOf)))
}
