import type { LinkedRules } from '../format'
import { OBJECT } from '../kinds'
import { has, type Members, requireAll } from '../members'
import { NOT_ALLOWED } from '../messages'
import { type Add, nodeOf, optionalNode } from '../node'
import { fail, MAYBE, type Run, type Seen, type Verdict, YES } from '../run'
import { check, checkMember } from '../visit'
import { keysOf } from './equality'
import { compilePattern } from './limits'

type MemberRule = (key: string, member: unknown, run: Run, seen: Seen | undefined) => Verdict

function patternRule({
  patternProperties = {},
  properties = {},
  additionalProperties,
}: LinkedRules): MemberRule {
  const additional = optionalNode(additionalProperties)
  const patterns = Object.entries(patternProperties).map(([pattern, property]) => ({
    expression: compilePattern(pattern),
    node: nodeOf(property),
  }))
  return (key, member, run, seen) => {
    let verdict = YES
    let isKnown = Object.hasOwn(properties, key)
    for (const { expression, node } of patterns) {
      if (expression?.test(key) === false) continue
      // An older engine may lack the syntax of a pattern, which then may match anything.
      verdict &= expression ? checkMember(node, member, key, run, seen) : MAYBE
      seen?.add(key)
      isKnown = true
    }
    return additional && !isKnown ? checkMember(additional, member, key, run, seen) : verdict
  }
}

export function addObjectRules(schema: LinkedRules, add: Add): void {
  for (const [name, names] of Object.entries(schema.dependentRequired ?? {})) {
    add<Members>(OBJECT, (value, run) =>
      has(value, name) ? requireAll(names, schema, value, run) : YES,
    )
  }
  for (const [name, dependent] of Object.entries(schema.dependentSchemas ?? {})) {
    const node = nodeOf(dependent)
    add<Members>(OBJECT, (value, run, seen) =>
      has(value, name) ? check(node, value, run, seen) : YES,
    )
  }

  const addForEach = (rule: MemberRule): void =>
    add<Members>(OBJECT, (value, run, seen) => {
      let verdict = YES
      for (const key of keysOf(value)) {
        if (verdict || run.issues) verdict &= rule(key, value[key], run, seen)
      }
      return verdict
    })
  const [names, unevaluated] = [schema.propertyNames, schema.unevaluatedProperties].map(
    optionalNode,
  )
  if (names) {
    addForEach(
      (key, _, run) => check(names, key, run.quiet) || fail(run, `${NOT_ALLOWED} as a name`, key),
    )
  }
  if (schema.patternProperties) addForEach(patternRule(schema))
  if (unevaluated) {
    addForEach((key, member, run, seen) =>
      seen?.has(key) ? YES : checkMember(unevaluated, member, key, run, seen),
    )
  }
}
