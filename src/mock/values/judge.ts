/** The validator, as the judge of each value that is made or found among the examples. */
import type { Linked, Side } from '../../validator/format'
import { identify } from '../../validator/further/equality'
import { addFurtherRules } from '../../validator/further/rules'
import { nodeOf } from '../../validator/node'
import { startRun, YES } from '../../validator/run'
import { check } from '../../validator/visit'
import { strictFormats } from './format-tests'

/** It remembers its findings, so a value must not change once it was judged. */
export interface Judge {
  fits(schema: Linked, value: unknown): boolean
  /** Whether it fits with no rule left unchecked. */
  surelyFits(schema: Linked, value: unknown): boolean
  isAmong(values: readonly unknown[], value: unknown): boolean
}

export function createJudge(side: Side): Judge {
  const run = startRun(side, strictFormats())
  run.extension = addFurtherRules
  return {
    fits: (schema, value) => check(nodeOf(schema), value, run) > 0,
    surelyFits: (schema, value) => check(nodeOf(schema), value, run) === YES,
    isAmong: (values, value) => values.some((one) => identify(one, run) === identify(value, run)),
  }
}
