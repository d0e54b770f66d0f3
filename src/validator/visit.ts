/** Takes a value through the rules of a compiled schema. */
import { ARRAY, kindOf, OBJECT, typesOf } from './kinds'
import { mustBeOfType } from './messages'
import { compile, type Node } from './node'
import {
  type Finding,
  fail,
  type Key,
  MAYBE,
  NO,
  type Run,
  type Seen,
  type Verdict,
  YES,
} from './run'

/** A run remembers its findings only after this many steps, so a small value pays nothing for it. */
const FREE_STEPS = 1000

export function findingFor(node: Node, value: unknown, { quiet }: Run): Finding {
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
  const rules = node.rules ?? compile(node, run)
  const kind = kindOf(value)
  const steps = run.quiet.steps++
  if (node.standsIn?.(value)) return MAYBE
  if (!(kind & node.kinds)) {
    return run.issues ? fail(run, mustBeOfType(typesOf(node.schema), node.schema.$as)) : NO
  }

  const hasMembers = kind & (ARRAY | OBJECT)
  const isTracked = hasMembers && (outer || node.isTracked)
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
  if (run.verdictOf && typeof member === 'object') {
    const verdict = run.verdictOf(node, member)
    if (verdict || !run.issues) return verdict
  }
  if (!run.issues) return check(node, member, run)
  run.path.push(key)
  const verdict = check(node, member, run)
  run.path.pop()
  return verdict
}
