import { startDeepRun } from './deep'
import type { Linked, Side } from './format'
import { addFurtherRules } from './further/rules'
import { nodeOf } from './node'
import { type Formats, type Run, type SchemaIssue, startRun } from './run'
import { check } from './visit'

/** Gives `undefined` if the value holds itself, or is deeper than the call stack. */
function attempt(schema: Linked, value: unknown, run: Run): boolean | undefined {
  try {
    return check(nodeOf(schema), value, run) > 0
  } catch (error) {
    // A full list of issues is thrown to end the run.
    if (error === run.issues) return false
    // Firefox has an error of its own for a full stack.
    if (!/^(Range|Internal)Error$/.test((error as Error)?.name)) throw error
  }
}

/** A `fits` that remembers, for a walk that asks at each level of one unchanging value. */
export function createFits(side: Side): (schema: Linked, value: unknown) => boolean {
  const run = startRun(side)
  run.extension = addFurtherRules
  return (schema, value) => attempt(schema, value, run) === true
}

export const fits = (schema: Linked, value: unknown, side: Side): boolean =>
  createFits(side)(schema, value)

/** Gives `undefined` for a value that fits. Only one that does not is read a second time. */
export function findIssues(
  schema: Linked,
  value: unknown,
  side: Side,
  formats: Formats | undefined,
): SchemaIssue[] | undefined {
  let run = startRun(side, formats)
  let verdict = attempt(schema, value, run)
  if (verdict === undefined) {
    run = startDeepRun(run)
    verdict = attempt(schema, value, run)
  }
  if (verdict) return undefined
  const issues: SchemaIssue[] = []
  if (verdict === false) attempt(schema, value, { ...run, issues })
  if (issues.length === 0) {
    const message =
      verdict === false ? 'has a fault too deep to name' : 'is nested too deeply, or holds itself'
    return [{ message, path: [] }]
  }
  // Several parts of a schema may ask for the same thing.
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()]
}
