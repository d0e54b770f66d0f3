/** Where the types have a `Date`. */
import type { JsonObject } from '../../document/openapi/json'
import { domainOf } from '../../model/domain'
import { forEachChild, type NamedSchema, type Schema } from '../../model/schema'
import { namedReaching } from '../../model/sides'
import type { EmitOptions } from '../options'

export interface Marks {
  /** `isText` tells that a schema around this one has made the value a string. */
  formatOf(schema: Schema, isText: boolean): 'date' | 'date-time' | undefined
  /** Whether there may be a date at any depth. */
  leadsToDate(schema: Schema): boolean
}

export const mapsDates = (formats: EmitOptions['formats']): boolean =>
  formats?.date === 'Date' || formats?.['date-time'] === 'Date'

/** `retyped` has the schemas to which a hook gave a type that is no date. */
export function createMarks(
  named: readonly NamedSchema[],
  formats: EmitOptions['formats'],
  retyped: ReadonlySet<JsonObject>,
): Marks {
  const formatOf: Marks['formatOf'] = (schema, isText) => {
    const { format, isFile, source } = schema
    if (format !== 'date' && format !== 'date-time') return undefined
    if (formats?.[format] !== 'Date' || isFile || retyped.has(source)) return undefined
    const { kinds, values } = domainOf(schema)
    return !values && (kinds?.includes('string') ?? isText) ? format : undefined
  }

  const reaching = namedReaching(named, (schema) => formatOf(schema, true))
  const answers = new Map<Schema, boolean>()
  function leadsToDate(schema: Schema): boolean {
    if (retyped.has(schema.source)) return false
    let leads = answers.get(schema)
    if (leads === undefined) {
      leads = Boolean(formatOf(schema, true) || (schema.ref && reaching.has(schema.ref)))
      forEachChild(schema, (child) => {
        leads ||= leadsToDate(child)
      })
      answers.set(schema, leads)
    }
    return leads
  }
  return { formatOf, leadsToDate }
}
