import type { DatesRow, DatesTable, Content as StoredContent } from '../../../dates/table'
import type { StoredSchema } from '../../../validator/format'
import type { JsonObject } from '../../document/openapi/json'
import {
  bodyContent,
  type Content,
  eventSchema,
  lineSchema,
  replyContents,
} from '../../model/dates'
import type { Model } from '../../model/model'
import { compare } from '../../model/names'
import { type Operation, parametersIn } from '../../model/operations'
import { addContested, mayHoldMembers } from '../../model/rivals'
import { derive, type NamedSchema, type Schema } from '../../model/schema'
import type { EmitOptions } from '../options'
import { createMarks, mapsDates } from './marks'
import { type Write, type Writing, writeShape } from './shapes'
import { writeOutline, writeWays } from './ways'

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

const objectOf = (members: [string, Schema][]): Schema => derive({ properties: new Map(members) })

function rowOf(operation: Operation, writing: Writing): DatesRow {
  const write = (schema: Schema): StoredSchema => writeWays(schema, writing)
  function writeContent(content: Content): StoredContent<StoredSchema> {
    const written = Array.from(content, ([type, schema]) => [type, write(schema)] as const)
    const usual = written[0]?.[1]
    return Object.fromEntries(written.filter(([type, one]) => !isSame(one, type ? usual : true)))
  }

  const contents = new Map(
    Array.from(replyContents(operation), ([status, content]) => [status, writeContent(content)]),
  )
  const fallbackOf = (status: string): object | undefined => {
    if (status === 'default') return undefined
    const range = status.endsWith('XX') ? undefined : contents.get(`${status[0]}XX`)
    return range ?? (status.startsWith('2') ? undefined : contents.get('default'))
  }
  const replies = [...contents].filter(([status, one]) => !isSame(one, fallbackOf(status) ?? {}))

  const locations = ['path', 'query', 'header', 'cookie'].map((location): [string, Schema] => [
    location,
    objectOf(parametersIn(operation, location).map(({ name, schema }) => [name, schema])),
  ])
  const row = {
    parameters: write(objectOf(locations)),
    body: writeContent(bodyContent(operation)),
    replies: Object.fromEntries(replies),
    events: write(eventSchema(operation)),
    lines: write(lineSchema(operation)),
  }
  return Object.fromEntries(Object.entries(row).filter(([, one]) => Object.keys(one).length > 0))
}

/** Where the operations have dates, unless the types have none. */
export function tabulateDates(
  model: Model,
  { formats }: EmitOptions,
  retyped: ReadonlySet<JsonObject>,
): DatesTable | undefined {
  if (!mapsDates(formats)) return undefined
  const wanted: [NamedSchema, Write][] = []
  const places = new Map<Write, Map<NamedSchema, number>>()
  const marks = createMarks(model.named, formats, retyped)
  const contested = new Set<Schema>()
  const writing: Writing = {
    ...marks,
    writeProperty: (schema) =>
      contested.has(schema) || !mayHoldMembers(schema)
        ? writeShape(schema, writing)
        : writeOutline(schema, writing),
    placeOf(named, write) {
      const known = places.get(write) ?? new Map<NamedSchema, number>()
      const place = known.get(named) ?? wanted.push([named, write]) - 1
      places.set(write, known.set(named, place))
      return place
    },
  }

  for (const { anyOf = [], oneOf = [] } of model.schemas) {
    for (const branches of [anyOf, oneOf]) {
      if (branches.some(marks.leadsToDate)) addContested(branches, contested)
    }
  }

  const rows = [...model.operations]
    .sort((a, b) => compare(a.path, b.path))
    .map((one) => [`${one.method} ${one.path}`, rowOf(one, writing)] as const)
    .filter(([, row]) => Object.keys(row).length > 0)
  const schemas: StoredSchema[] = []
  // The loop visits what is added during it, so a long chain of references needs no call stack.
  for (const [{ schema }, write] of wanted) schemas.push(write(schema, writing))
  return rows.length > 0 ? { schemas, operations: Object.fromEntries(rows) } : undefined
}
