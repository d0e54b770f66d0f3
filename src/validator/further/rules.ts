/** Every keyword that is not a common one. */
import { isBytes } from '../../core/request/kinds'
import type { LinkedRules } from '../format'
import { isDate } from '../kinds'
import type { Add, Node } from '../node'
import { listedIn, partsOf } from '../parts'
import { addArrayRules } from './arrays'
import { addConditionRules } from './conditions'
import { identify } from './equality'
import { addLimitRules } from './limits'
import { addObjectRules } from './objects'

function standsIn(mark: LinkedRules['$as'], value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false
  if (mark !== 'file') return isDate(value) && !Number.isNaN(value.getTime())
  // React Native describes a file as `{ uri, name, type }`.
  return isBytes(value) || ('uri' in value && typeof value.uri === 'string' && 'name' in value)
}

function equalityFor(schema: LinkedRules): Node['isEqual'] {
  const { $bigint, $integers = [] } = schema
  const listed = listedIn(schema) ?? []
  const objects = listed.filter((one) => typeof one === 'object' && one)
  return (value, run) => {
    // Without `bigintJson`, a large integer arrives rounded.
    if (typeof value === 'number') return $integers.some((digits) => Number(digits) === value)
    const candidates =
      typeof value === 'object' ? objects : $bigint && typeof value === 'bigint' ? listed : []
    return candidates.some((one) => identify(one, run) === identify(value, run))
  }
}

export function addFurtherRules(node: Node, add: Add): void {
  const { schema } = node
  const marks = partsOf(schema).flatMap(({ $as }) => $as ?? [])
  if (marks.length > 0) node.standsIn = (value) => marks.some((mark) => standsIn(mark, value))
  node.isEqual = equalityFor(schema)
  node.isTracked = 'unevaluatedItems' in schema || 'unevaluatedProperties' in schema
  addLimitRules(schema, add)
  // Before the members, since what is unevaluated depends on these.
  addConditionRules(schema, add)
  addArrayRules(schema, add)
  addObjectRules(schema, add)
}
