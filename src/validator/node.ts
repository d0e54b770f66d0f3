/** A schema compiled to closures, when a value first reaches it. */
import { addArrayRules } from './arrays'
import { addCompositionRules } from './compositions'
import type { Linked, LinkedRules } from './format'
import { ARRAY, kindOf, kindsOf, OBJECT, standsIn, typesOf } from './kinds'
import { mustBeOfType } from './messages'
import { addObjectRules } from './objects'
import { partsOf } from './parts'
import {
  type Finding,
  fail,
  type Key,
  MAYBE,
  NO,
  type Rule,
  type Run,
  type Seen,
  type Verdict,
  YES,
} from './run'
import { addScalarRules } from './scalars'

export interface Node {
  schema: LinkedRules
  kinds: number
  /** Each with the kinds of value that it is for. */
  rules: { kinds: number; test: Rule }[] | undefined
  /** The `$as` of each of its parts. */
  marks: LinkedRules['$as'][]
  isComposed: boolean
}

export type Add = <Value>(kinds: number, test: Rule<Value>) => void

/** A run remembers its findings only after this many steps, so a small value pays nothing for it. */
const FREE_STEPS = 1000

const nodes = /* @__PURE__ */ new WeakMap<LinkedRules, Node>()

export function nodeOf(linked: Linked): Node {
  const schema = typeof linked === 'object' ? linked : linked ? {} : { type: [] }
  let node = nodes.get(schema)
  if (!node) {
    node =
      schema.$ref && Object.keys(schema).length === 1
        ? nodeOf(schema.$ref())
        : { schema, kinds: kindsOf(schema), rules: undefined, marks: [], isComposed: false }
    nodes.set(schema, node)
  }
  return node
}

function compile(node: Node): NonNullable<Node['rules']> {
  const { schema } = node
  const rules: Node['rules'] = []
  const add: Add = (kinds, test) => rules.push({ kinds, test })
  const parts = partsOf(schema)
  node.marks = parts.flatMap(({ $as }) => $as ?? [])
  node.isComposed = parts.length > 1
  addScalarRules(schema, add)
  // Before the members, since what is unevaluated depends on these.
  addCompositionRules(schema, add)
  addArrayRules(schema, add)
  addObjectRules(schema, add)
  node.rules = rules
  return rules
}

function findingFor(node: Node, value: unknown, { quiet }: Run): Finding {
  quiet.findings ??= new Map()
  const byValue = quiet.findings.get(node) ?? new Map<unknown, Finding>()
  const known = byValue.get(value)
  // It is still being checked, so it holds itself.
  if (known && known.verdict === undefined) throw new RangeError()
  const finding = known ?? {}
  quiet.findings.set(node, byValue.set(value, finding))
  return finding
}

export function check(node: Node, value: unknown, run: Run, outer?: Seen): Verdict {
  const rules = node.rules ?? compile(node)
  const { schema, marks } = node
  const kind = kindOf(value)
  const steps = run.quiet.steps++
  if (kind >= OBJECT) for (const mark of marks) if (standsIn(mark, value)) return MAYBE
  if (!(kind & node.kinds)) {
    if (!run.issues) return NO
    const { $as } = schema
    return fail(run, mustBeOfType($as ? [$as === 'file' ? $as : 'date'] : (typesOf(schema) ?? [])))
  }

  const hasMembers = kind & (ARRAY | OBJECT)
  const isTracked =
    hasMembers && (outer || 'unevaluatedItems' in schema || 'unevaluatedProperties' in schema)
  // Unions, `allOf` and shared values all lead to one value many times.
  const finding =
    steps > FREE_STEPS && (hasMembers || node.isComposed) ? findingFor(node, value, run) : undefined
  let verdict = finding?.verdict
  let seen = finding?.seen
  if (verdict === undefined || (verdict ? isTracked && !seen : run.issues)) {
    verdict = YES
    seen = isTracked ? new Set() : undefined
    for (const rule of rules) {
      if (kind & rule.kinds) verdict &= rule.test(value as never, run, seen)
      if (!verdict && !run.issues) break
    }
    if (finding) {
      finding.verdict = verdict
      finding.seen = seen
    }
  }
  // With issues, a member that has failed is not also called unknown.
  if (outer && seen && (verdict || run.issues)) for (const key of seen) outer.add(key)
  return verdict
}

export function checkMember(node: Node, member: unknown, key: Key, run: Run, seen?: Seen): Verdict {
  seen?.add(key)
  if (!run.issues) return check(node, member, run)
  run.path.push(key)
  const verdict = check(node, member, run)
  run.path.pop()
  return verdict
}

/** `undefined` for a keyword that is absent. */
export const optionalNode = (linked: Linked | undefined): Node | undefined =>
  linked === undefined ? linked : nodeOf(linked)
