import { explainUnion } from './explain'
import type { LinkedRules } from './format'
import { ANY } from './kinds'
import { type Add, nodeOf } from './node'
import { fail, MAYBE, NO, YES } from './run'
import { check } from './visit'

export function addUnionRules(schema: LinkedRules, add: Add): void {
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
}
