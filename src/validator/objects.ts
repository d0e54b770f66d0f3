import { has, type Members } from './equality'
import type { LinkedRules } from './format'
import { OBJECT } from './kinds'
import { NOT_ALLOWED, REQUIRED } from './messages'
import { type Add, check, checkMember, nodeOf, optionalNode } from './node'
import { fail, MAYBE, NO, type Run, type Verdict, YES } from './run'
import { compilePattern } from './scalars'

export function addObjectRules(schema: LinkedRules, add: Add): void {
  const { required = [], $only = {} } = schema
  const requireAll = (names: string[], value: Members, run: Run): Verdict => {
    let verdict = YES
    for (const name of names) {
      if (has(value, name)) continue
      verdict &= has($only, name) && $only[name] !== run.side ? MAYBE : fail(run, REQUIRED, name)
    }
    return verdict
  }

  for (const [name, names] of Object.entries(schema.dependentRequired ?? {})) {
    add<Members>(OBJECT, (value, run) => (has(value, name) ? requireAll(names, value, run) : YES))
  }
  for (const [name, dependent] of Object.entries(schema.dependentSchemas ?? {})) {
    add<Members>(OBJECT, (value, run, seen) =>
      has(value, name) ? check(nodeOf(dependent), value, run, seen) : YES,
    )
  }

  const declared = new Map(
    Object.entries(schema.properties ?? {}).map(([name, property]) => [
      name,
      { node: nodeOf(property), isRequired: required.includes(name) },
    ]),
  )
  const patterns = Object.entries(schema.patternProperties ?? {}).map(([pattern, property]) => ({
    expression: compilePattern(pattern),
    node: nodeOf(property),
  }))
  const [names, additional, unevaluated] = [
    schema.propertyNames,
    schema.additionalProperties,
    schema.unevaluatedProperties,
  ].map(optionalNode)
  if (!(declared.size || required.length || patterns.length || names || additional || unevaluated))
    return

  add<Members>(OBJECT, (value, run, seen) => {
    let verdict = YES
    let missing = required.length
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form and loop, engines make it free
      const member = Object.prototype.hasOwnProperty.call(value, key) ? value[key] : undefined
      if (member === undefined) continue
      const property = declared.get(key)
      let rest = additional ?? (!seen?.has(key) && unevaluated)
      if (property?.isRequired) missing--
      if (names)
        verdict &= check(names, key, run.quiet) || fail(run, `${NOT_ALLOWED} as a name`, key)
      for (const { expression, node } of patterns) {
        if (expression?.test(key) === false) continue
        verdict &= expression ? checkMember(node, member, key, run, seen) : MAYBE
        rest = false
      }
      const node = property?.node ?? rest
      if (node) verdict &= checkMember(node, member, key, run, seen)
      if (!verdict && !run.issues) return NO
    }
    return missing ? verdict & requireAll(required, value, run) : verdict
  })
}
