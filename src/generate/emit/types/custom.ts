/** Types that the user chose: by `formats`, by `int64` or by a hook. */
import { domainOf } from '../../model/domain'
import { allowsUnsafeInteger } from '../../model/integers'
import { NO_SOURCE, type Schema } from '../../model/schema'
import type { Kind } from '../../model/values'
import { literal } from '../literal'
import { referencesIn } from '../openapi-typescript/render'
import { atom, type Code, foreign, union } from './code'
import type { Scope, TypeFile } from './scope'

/**
 * A hook writes its type for `schema.ts`, and `models.ts` has other names in scope. Those that the
 * hook was `given` are spelt for this file already.
 */
export function qualified(text: string, file: TypeFile, given = ''): string {
  const spelt = new Set(given ? referencesIn(given).map(({ name }) => name) : [])
  return referencesIn(text).reduceRight((result, { name, start, hasTypeArguments }) => {
    // No model is generic, so `Record<…>` is never the model of that name.
    if (spelt.has(name) && !hasTypeArguments) return result
    return result.slice(0, start) + file.outerName(name) + result.slice(start + name.length)
  }, text)
}

/** The type that takes the place of one kind of value, where the options give it one. */
export function standInFor(schema: Schema, kind: Kind, file: TypeFile): Code | undefined {
  if (kind === 'null' || kind === 'array') return undefined
  const format = schema.isFile ? 'binary' : schema.format === 'binary' ? undefined : schema.format
  const target = format && Object.hasOwn(file.formats, format) ? file.formats[format] : undefined
  // Unlike an import statement, this form cannot clash with another name.
  if (typeof target === 'object') return atom(`import(${literal(target.from)}).${target.type}`)
  // Only text is read as a date: a number does not say whether it counts seconds or milliseconds.
  const staysPlain = target === 'Date' && kind !== 'string' && /^date(-time)?$/.test(format ?? '')
  if (target && !staysPlain) return atom(/^[A-Z]/.test(target) ? file.globalName(target) : target)
  // A safe integer arrives as a number, whatever its format.
  const isWide = file.hasBigints && kind === 'number' && allowsUnsafeInteger(schema)
  return isWide ? union([atom('number'), atom('bigint')]) : undefined
}

/** For a property, the path of the object that declares it. */
function ownerPath({ place }: Schema, path: string): string | undefined {
  const cut = path.lastIndexOf('/')
  return place.endsWith(`/properties${path.slice(cut)}`) ? path.slice(0, cut) : undefined
}

/** What the user's `transform` makes of a schema. It need not think of null. */
export function askTransform(
  schema: Schema,
  { file, path }: Scope,
  type: unknown = schema.source.type,
): { code: Code; isOptional: boolean } | undefined {
  if (!file.hooks.transform || schema.source === NO_SOURCE) return undefined
  const { isFile } = schema.anyOf?.[0]?.source === schema.source ? schema.anyOf[0] : schema
  const source: Record<string, unknown> = { ...schema.source, ...(type !== undefined && { type }) }
  if (isFile)
    Object.assign(source, {
      type: type === 'file' ? 'string' : (type ?? 'string'),
      format: 'binary',
    })
  else if (source.format === 'binary') delete source.format

  // openapi-typescript asks about a property at both paths, and hooks written for it test either.
  const owner = ownerPath(schema, path)
  const chosen =
    (owner && file.hooks.transform(source, owner)) || file.hooks.transform(source, path)
  if (!chosen) return undefined
  if (!/\bDate\b/.test(chosen.text)) file.retyped.add(schema.source)
  const code = foreign(qualified(chosen.text, file))
  const needsNull = domainOf(schema).kinds?.includes('null') && !/\| null$/.test(chosen.text)
  return { code: needsNull ? union([code, atom('null')]) : code, isOptional: chosen.isOptional }
}
