/** The keywords that nearly every document has. The generator lists the same ones in `stored/pack.ts`. */

import { ANY, NUMERIC, STRING } from './kinds'
import { addMemberRules } from './members'
import { mustBeOneOf } from './messages'
import { type Add, type Node, nodeOf } from './node'
import { conjunctsOf, listedIn } from './parts'
import { fail, MAYBE, NO, YES } from './run'
import { addUnionRules } from './unions'
import { check } from './visit'

export function addCommonRules(node: Node, add: Add): void {
  const { schema } = node
  const { format } = schema
  const listed = listedIn(schema)
  if (listed) {
    const values = new Set(listed)
    add(ANY, (value, run) => {
      if (values.has(value) || node.isEqual?.(value, run)) return YES
      return run.issues ? fail(run, mustBeOneOf(listed)) : NO
    })
  }
  if (format) {
    add<string>(STRING | NUMERIC, (value, run) => {
      if (!run.formats || !Object.hasOwn(run.formats, format)) return MAYBE
      return run.formats[format]?.(value) ? YES : fail(run, `must be a valid ${format}`)
    })
  }
  // A bound function takes no room on the call stack, which limits the depth of data.
  for (const part of conjunctsOf(schema)) add(ANY, check.bind(undefined, nodeOf(part)))
  addMemberRules(schema, add)
  addUnionRules(schema, add)
}
