/** Where the types have something other than JSON: a file, a `Date` or a `bigint`. */
import type { StoredRules } from '../../../validator/format'
import { allowsUnsafeInteger } from '../../model/integers'
import type { Schema } from '../../model/schema'
import type { EmitOptions } from '../options'

export interface StoreOptions extends Pick<EmitOptions, 'int64' | 'formats' | 'openapiTypescript'> {
  /** A parameter takes a `Date` for any `date-time`. */
  isParameter?: boolean | undefined
  /** Adds the notes that only mocks read. */
  withExamples?: boolean | undefined
}

function standInOf(schema: Schema, target: unknown, isParameter = false): StoredRules['$as'] {
  const { format, types } = schema
  if (schema.isFile || (target === 'Blob' && format !== 'binary')) return 'file'
  const isText = types?.includes('string') ?? true
  if (target === 'Date') {
    // Any other format changes only the type, so its `Date` passes and is never converted.
    return isText && (format === 'date' || format === 'date-time') ? format : 'parameter'
  }
  return isParameter && isText && format === 'date-time' ? 'parameter' : undefined
}

export function marksOf(schema: Schema, options: StoreOptions): StoredRules {
  const { formats = {}, int64, isParameter } = options
  const { format = '', types } = schema
  const target = Object.hasOwn(formats, format) ? formats[format] : undefined
  const $as = standInOf(schema, target, isParameter)
  // The parser sees digits and no schema, so a `number` can arrive as a `bigint` too.
  const asInteger = types?.includes('number') ? { ...schema, types: ['integer' as const] } : schema
  const isWide = target === 'bigint' || (int64 === 'bigint' && allowsUnsafeInteger(asInteger))
  return { ...($as && { $as }), ...(isWide && { $bigint: true }) }
}
