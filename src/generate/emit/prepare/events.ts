/**
 * Rewrites the `itemSchema` of server-sent events as a plain union of `{ event, data }`, in which
 * `data` is what the event's text holds. That is the form that `specfetch/stream` reads.
 */
import { isJson } from '../../../media-types.js'
import { isObject, type JsonObject, member } from '../../document/openapi/json.js'
import { dereference, entriesOf, itemsOf } from '../../document/openapi/operations.js'
import { walk } from '../../document/openapi/walk.js'
import { partsOf } from '../../model/schemas.js'
import { targetOf } from './schemas.js'

/** Schemas that all hold for one kind of event. */
type Kind = JsonObject[]

const FIELDS = ['event', 'data', 'id', 'retry']

/** One kind for each way through the schema's `oneOf` and `anyOf`. */
function kindsOf(document: JsonObject, schema: unknown, ancestors: unknown[] = []): Kind[] {
  if (!isObject(schema) || ancestors.includes(schema)) return [[]]
  const expand = (part: unknown): Kind[] => kindsOf(document, part, [...ancestors, schema])
  const factors = [
    ...[targetOf(document, schema), ...itemsOf(schema.allOf)].map(expand),
    ...[schema.oneOf, schema.anyOf].map((choices) => itemsOf(choices).flatMap(expand)),
  ]
  return factors
    .filter((factor) => factor.length > 0)
    .reduce(
      (kinds, factor) => kinds.flatMap((kind) => factor.map((parts) => [...kind, ...parts])),
      [[schema]],
    )
}

const schemasFor = (kind: Kind, field: string): JsonObject[] =>
  kind.map((part) => member(part.properties, field)).filter(isObject)

const isStructured = ({ type, properties, items }: JsonObject): boolean =>
  Boolean(properties || items) ||
  [type ?? []].flat().some((name) => name !== 'string' && name !== 'null')

function dataOf(document: JsonObject, kind: Kind): JsonObject {
  const schemas = schemasFor(kind, 'data')
  const partsIn = (schema: JsonObject): JsonObject[] => [schema, ...partsOf(document, schema)]

  const contents = schemas
    .map((schema) => [...new Set(partsIn(schema).flatMap((part) => part.contentSchema ?? []))])
    .filter((choices) => choices.length > 0)
  if (contents.length > 0) return { allOf: contents.map((anyOf) => ({ anyOf })) }

  // The standard has `data` be a string, but many documents put the parsed value's schema there.
  const structured = schemas.filter((schema) => partsIn(schema).some(isStructured))
  if (structured.length > 0) return { allOf: structured }

  const parts = schemas.flatMap(partsIn)
  const isText = parts.some((part) => part.type || part.enum || 'const' in part)
  const holdsJson = parts.some((part) => isJson(String(part.contentMediaType)))
  if (holdsJson || !isText) return {}
  const only = parts.map((part) => (part.enum ? itemsOf(part.enum) : [part.const]))
  return only.some((values) => values.length === 1 && values[0] === '[DONE]')
    ? { type: 'string', const: '[DONE]' }
    : { type: 'string' }
}

function eventOf(document: JsonObject, kind: Kind): JsonObject {
  const names = schemasFor(kind, 'event')
  const isNamed = kind.some((part) => itemsOf(part.required).includes('event'))
  return {
    type: 'object',
    properties: {
      event: names.length > 0 ? { allOf: names } : { type: 'string' },
      data: dataOf(document, kind),
    },
    required: isNamed ? ['event', 'data'] : ['data'],
  }
}

function unionOf(document: JsonObject, itemSchema: unknown): JsonObject {
  const kinds = kindsOf(document, itemSchema)
  const names = kinds.flat().flatMap((part) => entriesOf(part.properties).map(([name]) => name))
  const hasContent = kinds.some((kind) =>
    schemasFor(kind, 'data').some((data) => data.contentSchema),
  )
  // An event has no other fields, so a schema with others, or with none, means its data.
  const isWholeEvent =
    hasContent || (names.length > 0 && names.every((name) => FIELDS.includes(name)))
  const described = isWholeEvent ? kinds : [[{ properties: { data: itemSchema } }]]
  // A copy, since later steps rewrite schemas in place and these share parts with the components.
  return structuredClone({ anyOf: described.map((kind) => eventOf(document, kind)) })
}

export function describeEvents(document: JsonObject): void {
  const streams = new Set<JsonObject>()
  walk(document, (node, shape) => {
    if (shape !== 'response') return
    for (const [type, media] of entriesOf(node.content)) {
      if (/^text\/event-stream/i.test(type)) streams.add(dereference(document, media))
    }
  })
  for (const media of streams) {
    if (media.itemSchema !== undefined) media.itemSchema = unionOf(document, media.itemSchema)
  }
}
