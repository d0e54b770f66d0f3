import { MOST_ISSUES } from '../contract/limits'
import type { Side } from './format'
import type { Extension, Node } from './node'

/**
 * `MAYBE` passes, but rests on something unchecked, such as a format. So it cannot be the reason
 * for a refusal under `not` or `oneOf`. `&` and `|` combine verdicts.
 */
export type Verdict = number
export const NO = 0
export const MAYBE = 1
export const YES = 3

export type Key = string | number

/** The members that some rule has looked at, for `unevaluatedProperties` and `unevaluatedItems`. */
export type Seen = Set<Key>

/** A test for each `format`. It is given strings and numbers, and passes those that it is not for. */
export type Formats = Readonly<Record<string, (value: string | number | bigint) => boolean>>

export interface SchemaIssue {
  readonly message: string
  readonly path: readonly Key[]
}

export interface Finding {
  verdict?: Verdict
  seen?: Seen | undefined
}

/** The state of checking one value. */
export interface Run {
  side: Side
  formats: Formats | undefined
  /** Without it, the run wants a verdict alone and stops at the first fault. */
  issues: SchemaIssue[] | undefined
  path: Key[]
  /** The same run without issues, for trying a branch. */
  quiet: Run
  steps: number
  /** For schemas that were linked elsewhere, and so bring none of their own. */
  extension?: Extension
  /** Stands in for the call that would check a member, in data too deep for calls. */
  verdictOf?: (node: Node, member: unknown) => Verdict
  /** By schema, then by value. */
  findings?: Map<object, Map<unknown, Finding>>
  /** Numbers that equal values share. */
  identities?: Map<unknown, number>
}

export type Rule<Value = never> = (value: Value, run: Run, seen: Seen | undefined) => Verdict

export function startRun(side: Side, formats?: Formats): Run {
  const run = {
    side,
    formats,
    issues: undefined,
    path: [],
    quiet: undefined as never,
    steps: 0,
  } as Run
  run.quiet = run
  return run
}

/** Records an issue at the current place, or at its member `key`. */
export function fail({ issues, path }: Run, message: string, key?: Key): Verdict {
  if (issues && issues.push({ message, path: path.concat(key ?? []) }) >= MOST_ISSUES) throw issues
  return NO
}
