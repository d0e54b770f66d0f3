/** A schema compiled to closures, when a value first reaches it. */
import { addCommonRules } from './common'
import type { Linked, LinkedRules } from './format'
import { kindsOf } from './kinds'
import { conjunctsOf, partsOf } from './parts'
import type { Rule, Run } from './run'

export interface Node {
  schema: LinkedRules
  kinds: number
  /** Each with the kinds of value that it is for. */
  rules: { kinds: number; test: Rule }[] | undefined
  isComposed: boolean
  /** Whether a rule needs to know which members the others have looked at. */
  isTracked: boolean
  /** Whether a value is what the types have in place of a string. */
  standsIn: ((value: unknown) => boolean) | undefined
  /** Whether a value equals one of `enum` without being the very same. */
  isEqual: ((value: unknown, run: Run) => boolean) | undefined
}

export type Add = <Value>(kinds: number, test: Rule<Value>) => void

/** Compiles the keywords that are not common ones. A bundle holds it only if a schema has any. */
export type Extension = (node: Node, add: Add) => void

export const extensions = /* @__PURE__ */ new WeakMap<LinkedRules, Extension | undefined>()

const nodes = /* @__PURE__ */ new WeakMap<LinkedRules, Node>()

export function nodeOf(linked: Linked): Node {
  const schema = typeof linked === 'object' ? linked : linked ? {} : { type: [] }
  const parts = conjunctsOf(schema)
  const isAlias = parts.length === 1 && Object.keys(schema).length === 1
  const node =
    nodes.get(schema) ??
    (isAlias
      ? nodeOf(parts[0] as Linked)
      : {
          schema,
          kinds: kindsOf(schema),
          rules: undefined,
          isComposed: false,
          isTracked: false,
          standsIn: undefined,
          isEqual: undefined,
        })
  nodes.set(schema, node)
  return node
}

/** `undefined` for a keyword that is absent. */
export const optionalNode = (linked: Linked | undefined): Node | undefined =>
  linked === undefined ? linked : nodeOf(linked)

export function compile(node: Node, run: Run): NonNullable<Node['rules']> {
  const rules: Node['rules'] = []
  const add: Add = (kinds, test) => rules.push({ kinds, test })
  const parts = partsOf(node.schema)
  node.isComposed = parts.length > 1
  addCommonRules(node, add)
  // A mark on any part, such as that of a file, holds for the whole.
  const extend = parts.map((part) => extensions.get(part)).find(Boolean) ?? run.extension
  extend?.(node, add)
  node.rules = rules
  return rules
}
