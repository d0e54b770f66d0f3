import type { LinkedRules } from '../format'
import { ANY } from '../kinds'
import { NOT_ALLOWED } from '../messages'
import { type Add, nodeOf, optionalNode } from '../node'
import { fail, MAYBE, YES } from '../run'
import { check } from '../visit'

export function addConditionRules(schema: LinkedRules, add: Add): void {
  const [not, condition] = [schema.not, schema.if].map(optionalNode)
  if (not) {
    add(ANY, (value, run) => {
      const verdict = check(not, value, run.quiet)
      return verdict === YES ? fail(run, NOT_ALLOWED) : verdict || YES
    })
  }

  if (condition) {
    const [ifMet, ifUnmet] = [nodeOf(schema.then ?? true), nodeOf(schema.else ?? true)]
    add(ANY, (value, run, seen) => {
      const verdict = check(condition, value, run.quiet, seen)
      if (verdict !== MAYBE) return check(verdict ? ifMet : ifUnmet, value, run, seen)
      // Either may be the one that applies.
      const either = check(ifMet, value, run.quiet, seen) | check(ifUnmet, value, run.quiet, seen)
      return either ? MAYBE : check(ifMet, value, run)
    })
  }
}
