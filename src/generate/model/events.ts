/**
 * Reads the `itemSchema` of server-sent events as a plain union of `{ event, data }`, in which
 * `data` is what the event's text holds. That is the form that `specfetch/stream` gives.
 */
import { isJson } from '../../core/media-types'
import { partsOf } from './composition'
import { allOf, anyOf, derive, type Schema } from './schema'

/** Schemas that all hold for one kind of event. */
type EventKind = Schema[]

const FIELDS = ['event', 'data', 'id', 'retry']

/** One kind for each way through the schema's `oneOf` and `anyOf`. */
function eventKindsOf(schema: Schema): EventKind[] {
  const conjuncts = [...(schema.ref ? [schema.ref.schema] : []), ...(schema.allOf ?? [])]
  const factors = [
    ...conjuncts.map(eventKindsOf),
    ...[schema.oneOf, schema.anyOf].map((branches = []) => branches.flatMap(eventKindsOf)),
  ]
  return factors
    .filter((factor) => factor.length > 0)
    .reduce(
      (kinds, factor) => kinds.flatMap((kind) => factor.map((parts) => [...kind, ...parts])),
      [[schema]],
    )
}

const schemasFor = (kind: EventKind, field: string): Schema[] =>
  kind.flatMap((part) => part.properties?.get(field) ?? [])

const isStructured = ({ types = [], properties, items }: Schema): boolean =>
  Boolean(properties || items) || types.some((name) => name !== 'string' && name !== 'null')

function dataOf(kind: EventKind): Schema {
  const schemas = schemasFor(kind, 'data')
  const contents = schemas
    .map((schema) => partsOf(schema).flatMap((part) => part.contentSchema ?? []))
    .filter((choices) => choices.length > 0)
  if (contents.length > 0) return allOf(contents.map(anyOf))

  // The standard has `data` be a string, but many documents put the parsed value's schema there.
  const structured = schemas.filter((schema) => partsOf(schema).some(isStructured))
  if (structured.length > 0) return allOf(structured)

  const parts = schemas.flatMap(partsOf)
  const isText = parts.some((part) => part.types || part.values)
  const holdsJson = parts.some((part) => isJson(part.contentMediaType ?? ''))
  if (holdsJson || !isText) return derive()
  const isEnd = parts.some(({ values }) => values?.length === 1 && values[0] === '[DONE]')
  return derive({ types: ['string'], ...(isEnd && { values: ['[DONE]'] }) })
}

function eventOf(kind: EventKind): Schema {
  const isNamed = kind.some((part) => part.required?.includes('event'))
  return derive({
    types: ['object'],
    properties: new Map([
      ['event', allOf([derive({ types: ['string'] }), ...schemasFor(kind, 'event')])],
      ['data', dataOf(kind)],
    ]),
    required: isNamed ? ['event', 'data'] : ['data'],
  })
}

export function describeEvents(item: Schema): Schema {
  const kinds = eventKindsOf(item)
  const names = kinds.flat().flatMap((part) => [...(part.properties?.keys() ?? [])])
  const hasContent = kinds.some((kind) =>
    schemasFor(kind, 'data').some((data) => data.contentSchema),
  )
  // An event has no other fields, so a schema with others, or with none, means its data.
  const isWholeEvent =
    hasContent || (names.length > 0 && names.every((name) => FIELDS.includes(name)))
  const described = isWholeEvent ? kinds : [[derive({ properties: new Map([['data', item]]) })]]
  return anyOf(described.map(eventOf))
}
