/** Finds the schemas that no value can meet, which are mistakes in the document. */
import type { Warn } from '../error'
import { conjunctsOf, directPartsOf, isComposed } from './composition'
import { contradictsOwnType, domainOf, isEmpty } from './domain'
import { hasEnumOfItems } from './leniency'
import { allOf, isBareReference, isNullableForm, NO_SOURCE, type Schema } from './schema'
import { compilePattern, type Kind } from './values'

const RANGES = [
  ['string', 'minLength', 'maxLength'],
  ['array', 'minItems', 'maxItems'],
  ['object', 'minProperties', 'maxProperties'],
  ['number', 'minimum', 'maximum'],
  ['number', 'exclusiveMinimum', 'maximum'],
  ['number', 'minimum', 'exclusiveMaximum'],
  ['number', 'exclusiveMinimum', 'exclusiveMaximum'],
] as const

/** How far to follow a property that several parts declare, since it can hold the whole again. */
const MOST_NESTED = 3

function emptyRange(parts: Schema[], kind: Kind): string | undefined {
  for (const [limited, lower, upper] of RANGES) {
    if (limited !== kind) continue
    let floor = -Infinity
    let ceiling = Infinity
    for (const part of parts) {
      floor = Math.max(floor, part[lower] ?? floor)
      ceiling = Math.min(ceiling, part[upper] ?? ceiling)
    }
    if (floor < ceiling) continue
    const isOpen = `${lower}${upper}`.includes('exclusive')
    if (floor > ceiling || isOpen) {
      return `${lower} is ${floor} and ${upper} is ${ceiling}`
    }
  }
  return undefined
}

/** What one part asks of a property, by name, by pattern or as an additional one. */
function demandsOn(part: Schema, name: string): Schema[] {
  const declared = part.properties?.get(name)
  const demands = declared ? [declared] : []
  for (const [pattern, schema] of part.patternProperties ?? []) {
    if (compilePattern(pattern)?.test(name)) demands.push(schema)
  }
  return demands.length === 0 && part.additionalProperties ? [part.additionalProperties] : demands
}

function impossibleProperty(parts: Schema[], depth: number): string | undefined {
  for (const name of new Set(parts.flatMap(({ required }) => required ?? []))) {
    const demands = parts.flatMap((part) => demandsOn(part, name))
    if (demands.some(({ source, values }) => source === NO_SOURCE && values?.length === 0)) {
      return `"${name}" is both required and forbidden`
    }
    if (demands.length < 2 || depth >= MOST_NESTED) continue
    const isFaulty = (schema: Schema): boolean => faultOf(schema, depth + 1) !== undefined
    if (isFaulty(allOf(demands)) && !demands.some(isFaulty)) {
      return `its parts disagree about "${name}"`
    }
  }
  return undefined
}

function faultOf(schema: Schema, depth = 0): string | undefined {
  const domain = domainOf(schema)
  if (isEmpty(domain)) {
    return isComposed(schema) ? 'its parts have no value in common' : 'it lists no value'
  }
  const { kinds = ['object'] } = domain
  const kind = kinds[0]
  if (!kind || kinds.length > 1) return undefined
  const parts = conjunctsOf(schema)
  return (
    emptyRange(parts, kind) ?? (kind === 'object' ? impossibleProperty(parts, depth) : undefined)
  )
}

/** Says why no value can meet `schema`, unless that is on purpose or the fault of one of its parts. */
function contradictionIn(schema: Schema): string | undefined {
  if (schema.source === NO_SOURCE || isBareReference(schema)) return undefined
  if (contradictsOwnType(schema)) {
    const types = schema.types?.filter((type) => type !== 'null').join(' or ')
    return `none of its values has the type ${types}, which is therefore ignored`
  }
  if (hasEnumOfItems(schema.source)) {
    return 'its enum holds no array, and is therefore read as that of its items'
  }
  const fault = schema.not ? undefined : faultOf(schema)
  return fault && !directPartsOf(schema).some((part) => faultOf(part)) ? fault : undefined
}

export function warnOfContradictions(schemas: Schema[], warn: Warn): void {
  const nullable = new Set(schemas.filter(isNullableForm).map(({ source }) => source))
  for (const schema of schemas) {
    const fault = contradictionIn(schema)
    if (!fault) continue
    const admitsNull =
      nullable.has(schema.source) ||
      (schema.types?.includes('null') && domainOf(schema).kinds?.includes('null'))
    const exception = admitsNull ? ' apart from null' : ''
    warn(`${schema.place}: no value can meet this schema${exception}, since ${fault}.`)
  }
}
