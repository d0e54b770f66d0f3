/**
 * How far a value is from a schema. A verdict would not do: a reply that has drifted from its
 * document fits no branch of a union, and its type still has dates.
 */
import { fits } from '../validator/check'
import type { Linked, LinkedRules, Side } from '../validator/format'
import { conjunctsOf, describe, isContainer, keysOf, unionsOf } from './members'
import { run, type Task } from './task'
import { formatOf, isDate, readDate } from './text'

const OTHER_FORMAT = 1
const NO_DATE = 4
const BROKEN_RULE = 16
/** A property with one possible value is there to tell branches apart. */
const OTHER_CONSTANT = 256

const ownRules = /* @__PURE__ */ new WeakMap<LinkedRules, LinkedRules>()
const FOLLOWED =
  /^(\$ref|\$as|(all|any|one)Of|(prefix|unevaluated)?items|(pattern|additional|unevaluated)?properties)$/i

/** The rules that look at no member's value, so that each member is judged once. */
function ownRulesOf(rules: LinkedRules): LinkedRules {
  let own = ownRules.get(rules)
  if (!own) {
    own = Object.fromEntries(Object.entries(rules).filter(([keyword]) => !FOLLOWED.test(keyword)))
    ownRules.set(rules, own)
  }
  return own
}

function countMissing({ required = [], $only }: LinkedRules, value: unknown, side: Side): number {
  if (!isContainer(value)) return 0
  const otherSide = side === 'reply' ? 'request' : 'reply'
  return required.filter((name) => value[name] === undefined && $only?.[name] !== otherSide).length
}

function ownMisfit(rules: LinkedRules, value: unknown, side: Side): number {
  const { $as, type } = rules
  if ($as === 'file') return 0
  const isDateFormat = $as === 'date' || $as === 'date-time'
  if (isDate(value)) {
    if (rules.enum || !(type?.includes('string') ?? true)) return BROKEN_RULE
    return $as === 'date' && formatOf(value) !== $as ? OTHER_FORMAT : 0
  }
  if (!fits(ownRulesOf(rules), value, side)) {
    if (rules.enum?.length === 1) return OTHER_CONSTANT
    return BROKEN_RULE * Math.max(1, countMissing(rules, value, side))
  }
  if (!isDateFormat || typeof value !== 'string') return 0
  if (!readDate(value, $as)) return NO_DATE
  return formatOf(value) === $as ? 0 : OTHER_FORMAT
}

export type Misfit = (schema: Linked, value: unknown) => number

/** Gives 0 for a value that fits. It remembers its answers, which keeps nested unions linear. */
export function createMisfit(side: Side): Misfit {
  const answers = new Map<LinkedRules, Map<unknown, number>>()

  function* measure(schema: Linked, value: unknown): Task<number> {
    if (typeof schema === 'boolean') return schema ? 0 : BROKEN_RULE
    const known = answers.get(schema) ?? new Map<unknown, number>()
    let total = known.get(value)
    if (total !== undefined) return total
    // Set at once, so that a cycle ends.
    answers.set(schema, known.set(value, 0))

    total = ownMisfit(schema, value, side)
    for (const part of conjunctsOf(schema)) total += yield measure(part, value)
    for (const branches of unionsOf(schema)) {
      let least = Number.POSITIVE_INFINITY
      for (const branch of branches) least = Math.min(least, yield measure(branch, value))
      total += least
    }
    if (isContainer(value)) {
      for (const key of keysOf(value)) {
        const member = describe(schema, key)
        if (member !== undefined && value[key] !== undefined) {
          total += yield measure(member, value[key])
        }
      }
    }
    known.set(value, total)
    return total
  }

  return (schema, value) => run(measure(schema, value))
}
