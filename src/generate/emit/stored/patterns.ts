import type { Warn } from '../../error'
import type { Schema } from '../../model/schema'
import { compilePattern } from '../../model/values'

/** Syntax of other languages, which JavaScript outside Unicode mode takes for plain letters. */
const FOREIGN = /\\[AZzhHRQGXe]|\\[pPxu]\{|\\[pP][A-Z]|\[:\^?[a-z]+:\]/

/** Whether JavaScript compiles a pattern, and to what its author meant. */
export function isUsablePattern(pattern: string): boolean {
  const expression = compilePattern(pattern)
  if (!expression) return false
  return expression.unicode || !FOREIGN.test(pattern.replaceAll('\\\\', '_'))
}

/** Warns, once for each place, of the patterns that `toStored` leaves out. Give it `model.schemas`. */
export function warnOfPatterns(schemas: Iterable<Schema>, warn: Warn): void {
  const warnings = new Set<string>()
  for (const { place, pattern, patternProperties } of schemas) {
    for (const one of [pattern ?? [], ...(patternProperties?.keys() ?? [])].flat()) {
      if (isUsablePattern(one)) continue
      warnings.add(
        `${place}: JavaScript cannot compile the pattern ${JSON.stringify(one)}, so validators do not check it.`,
      )
    }
  }
  for (const warning of warnings) warn(warning)
}
