// openapi-typescript escapes the end of a comment in a document's text, but no compiler directive.
import ts from 'typescript'
import { withoutDirectives } from '../directives.js'
import type { OpenapiTypescriptOptions } from '../options.js'

type PropertyHook = OpenapiTypescriptOptions['transformProperty']

const commentsOf = (node: ts.Node): ts.SynthesizedComment[] =>
  ts.getSyntheticLeadingComments(node) ?? []

/** Wraps the user's hook to collect the comments that it writes, whose directives are meant. */
export function notingComments(hook: PropertyHook, own: Set<ts.SynthesizedComment>): PropertyHook {
  if (!hook) return undefined
  return (property, schema, options) => {
    const given = [...commentsOf(property)]
    const result = hook(property, schema, options)
    for (const comment of commentsOf(result ?? property)) {
      if (!given.includes(comment)) own.add(comment)
    }
    return result
  }
}

/** Rewrites, in place, the comments of `node` and all below it, but for those in `own`. */
export function disarmComments(node: ts.Node, own: ReadonlySet<ts.SynthesizedComment>): void {
  for (const comment of commentsOf(node)) {
    if (!own.has(comment)) comment.text = withoutDirectives(comment.text)
  }
  ts.forEachChild(node, (child) => disarmComments(child, own))
}
