import type { Linked, Side } from './format'

/** What a generated schema holds, for the entries that walk it. */
export interface Sided {
  root: Linked
  side: Side
}

/** Gives `undefined` for a schema from another library. */
export const linkedOf = (schema: unknown): Sided | undefined =>
  (schema as { '~linked'?: () => Sided } | undefined)?.['~linked']?.()
