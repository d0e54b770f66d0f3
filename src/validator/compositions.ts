import { explainUnion } from './explain'
import type { LinkedRules } from './format'
import { ANY } from './kinds'
import { NOT_ALLOWED } from './messages'
import { type Add, check, nodeOf, optionalNode } from './node'
import { conjunctsOf } from './parts'
import { fail, MAYBE, NO, YES } from './run'

export function addCompositionRules(schema: LinkedRules, add: Add): void {
  for (const node of conjunctsOf(schema).map(nodeOf)) {
    add(ANY, (value, run, seen) => check(node, value, run, seen))
  }

  for (const branches of [schema.anyOf, schema.oneOf]) {
    if (!branches) continue
    const nodes = branches.map(nodeOf)
    const isExclusive = branches === schema.oneOf
    add(ANY, (value, run, seen) => {
      let verdict = NO
      let possible = 0
      let certain = 0
      for (const node of nodes) {
        const one = check(node, value, run.quiet, seen)
        verdict |= one
        if (one) possible++
        if (one === YES) certain++
        if (certain && !isExclusive && !seen) break
      }
      if (!verdict) return run.issues ? explainUnion(branches, schema.$tag, value, run, seen) : NO
      if (!isExclusive || possible === 1) return verdict
      return certain > 1 ? fail(run, 'must fit just one of its alternatives') : MAYBE
    })
  }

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
      return (
        MAYBE &
        (check(ifUnmet, value, run.quiet, seen) | check(ifMet, value, run.quiet, seen) ||
          check(ifMet, value, run))
      )
    })
  }
}
