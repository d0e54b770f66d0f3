/** Which models a parameter spells out, so that its `date-time` strings can also take a `Date`. */
import { forEachChild, type NamedSchema, type Schema } from './schema'

/** Past this many models, one inside another, spelling them out could multiply without end. */
const DEEPEST = 3

function holdsDateTime(root: Schema): boolean {
  const reached = new Set([root])
  for (const schema of reached) {
    if (schema.format === 'date-time') return true
    if (schema.ref) reached.add(schema.ref.schema)
    forEachChild(schema, (child) => reached.add(child))
  }
  return false
}

/** `inlined` lists the models that are already spelled out around this one. */
export const isInlinedForDates = (named: NamedSchema, inlined: readonly NamedSchema[]): boolean =>
  inlined.length < DEEPEST && !inlined.includes(named) && holdsDateTime(named.schema)
