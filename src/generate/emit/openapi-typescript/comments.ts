// openapi-typescript escapes the end of a comment in a document's text, but no compiler directive.
import ts from 'typescript'
import { withoutDirectives } from '../directives'

/** Rewrites, in place, the comments of `node` and all below it. */
export function disarmComments(node: ts.Node): void {
  for (const comment of ts.getSyntheticLeadingComments(node) ?? []) {
    comment.text = withoutDirectives(comment.text)
  }
  ts.forEachChild(node, disarmComments)
}
