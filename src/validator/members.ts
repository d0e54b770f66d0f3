/** `properties`, `required`, `additionalProperties` and `items`. */
import type { LinkedRules } from './format'
import { ARRAY, OBJECT } from './kinds'
import { REQUIRED } from './messages'
import { type Add, nodeOf, optionalNode } from './node'
import { fail, MAYBE, NO, type Run, type Verdict, YES } from './run'
import { checkMember } from './visit'

export type Members = Record<string, unknown>

/** As in JSON, a member is absent if it is inherited or `undefined`. */
export const has = (value: Members, key: string): boolean =>
  Object.prototype.propertyIsEnumerable.call(value, key) && value[key] !== undefined

/** A side need not carry what belongs to the other. */
export function requireAll(
  names: string[],
  { $only = {} }: LinkedRules,
  value: Members,
  run: Run,
): Verdict {
  let verdict = YES
  for (const name of names) {
    if (has(value, name)) continue
    verdict &= has($only, name) && $only[name] !== run.side ? MAYBE : fail(run, REQUIRED, name)
  }
  return verdict
}

export function addMemberRules(schema: LinkedRules, add: Add): void {
  const { properties = {}, required = [], prefixItems = [] } = schema
  const items = optionalNode(schema.items)
  if (items) {
    add<unknown[]>(ARRAY, (list, run, seen) => {
      let verdict = YES
      for (
        let index = prefixItems.length;
        index < list.length && (verdict || run.issues);
        index++
      ) {
        verdict &= checkMember(items, list[index], index, run, seen)
      }
      return verdict
    })
  }

  const declared = new Map(
    Object.entries(properties).map(([name, property]) => [
      name,
      { node: nodeOf(property), isRequired: required.includes(name) },
    ]),
  )
  // Beside patterns, it is their rule that knows what is additional.
  const additional = !schema.patternProperties && optionalNode(schema.additionalProperties)
  if (!(declared.size || required.length || additional)) return
  add<Members>(OBJECT, (value, run, seen) => {
    let verdict = YES
    let missing = required.length
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form and loop, engines make it free
      const member = Object.prototype.hasOwnProperty.call(value, key) ? value[key] : undefined
      if (member === undefined) continue
      const property = declared.get(key)
      const node = property?.node ?? additional
      if (property?.isRequired) missing--
      if (node) verdict &= checkMember(node, member, key, run, seen)
      if (!verdict && !run.issues) return NO
    }
    return missing ? verdict & requireAll(required, schema, value, run) : verdict
  })
}
