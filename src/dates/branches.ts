/** Which parts of a schema apply to a value. */
import type { JsonType, Linked, LinkedRules } from '../validator/format'
import { conjunctsOf, describe, isContainer, type Key, keysOf, unionsOf } from './members'
import type { Misfit } from './misfit'
import { sharedMembers } from './shared-members'
import { isDate } from './text'

/** A schema and the parts that are reached from it, with `choose` picking among branches. */
function gather(
  schemas: readonly Linked[],
  choose: (branches: Linked[], holder: LinkedRules) => Linked[],
): LinkedRules[] {
  const parts: LinkedRules[] = []
  const found = new Set(schemas)
  // A Set visits what is added during the loop, and each schema once.
  for (const part of found) {
    if (typeof part === 'boolean') continue
    parts.push(part)
    for (const next of conjunctsOf(part)) found.add(next)
    if (!part.anyOf && !part.oneOf) continue
    for (const branches of unionsOf(part))
      for (const next of choose(branches, part)) found.add(next)
  }
  return parts
}

/** Whether a schema can pass `test` with each of its parts, and some branch of each union. */
function mayPass(schema: Linked, test: (part: LinkedRules) => boolean): boolean {
  const answers = new Map<LinkedRules, boolean>()
  const passes = (part: Linked): boolean => {
    if (typeof part === 'boolean') return part
    const answer =
      answers.get(part) ??
      (test(part) &&
        conjunctsOf(part).every(passes) &&
        unionsOf(part).every((branches) => branches.some(passes)))
    answers.set(part, answer)
    return answer
  }
  return passes(schema)
}

function kindOf(value: unknown): string {
  if (isContainer(value)) return Array.isArray(value) ? 'array' : 'object'
  if (isDate(value)) return 'string'
  return value === null ? 'null' : typeof value
}

/** The branches that are not ruled out by the kind of the value, or by its tag. */
function candidates(
  branches: Linked[],
  { $tag }: LinkedRules,
  value: unknown,
  misfit: Misfit,
): Linked[] {
  const kind = kindOf(value) as JsonType
  const hasTag = $tag !== undefined && kind === 'object' && Object.hasOwn(value as object, $tag)
  const tag = hasTag ? (value as Record<string, unknown>)[$tag] : undefined
  const test = (part: LinkedRules): boolean =>
    (part.type?.includes(kind) ?? true) &&
    (part.enum?.some((one) => kindOf(one) === kind) ?? true) &&
    (tag === undefined || misfit(describe(part, $tag as string) ?? true, tag) === 0)
  return branches.filter((branch) => mayPass(branch, test))
}

/** Of branches that fit equally well, one gives way to another that knows more of the same members. */
function mostTelling(branches: Linked[], value: unknown): Linked[] {
  if (branches.length < 2 || !isContainer(value) || Array.isArray(value)) return branches
  const keys = [...keysOf(value)]
  const known = branches.map((branch) => {
    const parts = gather([branch], (all) => all)
    return new Set(keys.filter((key) => parts.some((part) => describe(part, key))))
  })
  const isOutdone = (own: Set<Key>): boolean =>
    known.some((other) => other.size > own.size && [...own].every((key) => other.has(key)))
  return branches.filter((_, index) => !isOutdone(known[index] as Set<Key>))
}

/** The parts of `schemas` that describe a text, a `Date`, a list or a record. */
export const partsFor = (
  schemas: readonly Linked[],
  value: unknown,
  misfit: Misfit,
): LinkedRules[] =>
  gather(schemas, (branches, holder) => {
    const possible = candidates(branches, holder, value, misfit)
    if (possible.length === 0 && holder.$tag !== undefined) {
      // A kind that the server has added. The union's type still has the dates that all kinds share.
      const objects = candidates(branches, {}, value, misfit)
      return [sharedMembers(objects.map((branch) => gather([branch], () => [])))]
    }
    if (possible.length < 2) return possible
    const distances = possible.map((branch) => misfit(branch, value))
    const least = Math.min(...distances)
    return mostTelling(
      possible.filter((_, index) => distances[index] === least),
      value,
    )
  })
