/** Marks the `date-time` strings of parameters, where a call also takes a `Date`. */
import { isInlinedForDates } from '../../model/date-time-parameters'
import type { NamedSchema, Schema } from '../../model/schema'
import { atom, type Code } from './code'
import type { Scope, TypeFile } from './scope'

export const DATE_TIME = '$DateTime'

// Not `string | Date`: code that reads a parameter's type, as a server does, must still get a string.
export const DATE_TIME_SOURCE = `/** A string. A call takes a \`Date\` in its place too. */
type ${DATE_TIME} = string & { readonly '~date-time'?: never };
`

export const markedString = ({ format }: Schema, { parameter }: TypeFile): Code | undefined =>
  parameter && format === 'date-time' ? atom(parameter.dateTime()) : undefined

/** The scope in which to spell out a model, if a parameter needs its strings marked. */
export function inliningScope(named: NamedSchema, scope: Scope): Scope | undefined {
  const { parameter, formats, hooks } = scope.file
  if (!parameter || Object.hasOwn(formats, 'date-time')) return undefined
  // A hook knows a model by its own path, and may have given it another type there.
  if (hooks.transform || hooks.postTransform || hooks.transformProperty) return undefined
  const { inlined } = parameter
  if (!isInlinedForDates(named, inlined)) return undefined
  const file = { ...scope.file, parameter: { ...parameter, inlined: [...inlined, named] } }
  return { ...scope, file, path: named.schema.place }
}
