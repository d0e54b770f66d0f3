import type { LinkedRules } from '../format'
import { ARRAY } from '../kinds'
import { counted } from '../messages'
import { type Add, nodeOf, optionalNode } from '../node'
import { fail, MAYBE, YES } from '../run'
import { checkMember } from '../visit'
import { identify } from './equality'

export function addArrayRules(schema: LinkedRules, add: Add): void {
  const { minContains = 1, maxContains = Infinity } = schema
  const prefix = (schema.prefixItems ?? []).map(nodeOf)
  const [contains, unevaluated] = [schema.contains, schema.unevaluatedItems].map(optionalNode)

  if (contains) {
    add<unknown[]>(ARRAY, (list, run, seen) => {
      let possible = 0
      let certain = 0
      for (const [index, item] of list.entries()) {
        const verdict = checkMember(contains, item, index, run.quiet)
        if (verdict) seen?.add(index)
        if (verdict) possible++
        if (verdict === YES) certain++
      }
      if (possible < minContains)
        return fail(run, `must have at least ${counted(minContains, 'matching item')}`)
      if (certain > maxContains)
        return fail(run, `must have at most ${counted(maxContains, 'matching item')}`)
      return possible > certain ? MAYBE : YES
    })
  }

  if (unevaluated || prefix.length > 0) {
    add<unknown[]>(ARRAY, (list, run, seen) => {
      let verdict = YES
      for (let index = 0; index < list.length && (verdict || run.issues); index++) {
        const node = prefix[index] ?? (!seen?.has(index) && unevaluated)
        if (node) verdict &= checkMember(node, list[index], index, run, seen)
      }
      return verdict
    })
  }

  if (schema.uniqueItems) {
    add<unknown[]>(ARRAY, (list, run) => {
      const earlier = new Set()
      const index = list.findIndex((item, at) => earlier.add(identify(item, run)).size === at)
      return index < 0 ? YES : fail(run, 'must not repeat an earlier item', index)
    })
  }
}
