/** Finds the branch that a value was meant for, so that a union's issues are that branch's. */
import type { Members } from './equality'
import type { Linked, LinkedRules } from './format'
import { kindOf, kindsOf, OBJECT, typesOf } from './kinds'
import { mustBeOfType, mustBeOneOf } from './messages'
import { check, nodeOf } from './node'
import { type Choices, choicesOf, partsOf, unite } from './parts'
import { fail, type Run, type Seen, type Verdict } from './run'
import { listedIn } from './scalars'

const tagsOf = (branch: Linked, name: string): Choices =>
  choicesOf(branch, ({ properties }) => choicesOf(properties?.[name] ?? true, listedIn))

/** A property for which each branch lists values, and no two the same. */
const findTag = (branches: Linked[]): string | undefined =>
  partsOf(branches[0] as Linked)
    .flatMap(({ properties }) => Object.keys(properties ?? {}))
    .find((name) => {
      const tags = branches.map((branch) => tagsOf(branch, name))
      return unite(tags)?.length === tags.flat().length
    })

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
  if (branches.length === 1) return check(nodeOf(branches[0] as Linked), value, run, seen)

  const listed = choicesOf({ anyOf: all }, listedIn)
  if (listed) return fail(run, mustBeOneOf(listed))
  if (branches.length > 0) return fail(run, 'must fit one of its alternatives')
  return fail(run, mustBeOfType(choicesOf({ anyOf: all }, typesOf) ?? []))
}
