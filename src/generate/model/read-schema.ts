/** Every dialect of JSON Schema that documents use ends here. */
import { isObject, type JsonObject } from '../document/openapi/json'
import { entriesOf, itemsOf } from '../document/openapi/operations'
import { escapeKey } from '../document/openapi/pointer'
import { describesFile } from './files'
import { asMeant } from './leniency'
import {
  COMPOSITIONS,
  derive,
  JSON_TYPES,
  type JsonType,
  type NamedSchema,
  rulesOf,
  type Schema,
} from './schema'
import { isSameValue } from './values'

/** The named schemas, by the `$ref` that leads to each. */
export type References = ReadonlyMap<string, NamedSchema>

const isJsonType = (name: unknown): name is JsonType => JSON_TYPES.includes(name as JsonType)

const NUMBERS = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength'],
  ...['maxLength', 'minItems', 'maxItems', 'minContains', 'maxContains', 'minProperties'],
  'maxProperties',
]
const TEXTS = ['format', 'pattern', 'contentMediaType', 'contentEncoding']
const SINGLES = [
  ...['items', 'unevaluatedItems', 'contains', 'contentSchema', 'additionalProperties'],
  ...['unevaluatedProperties', 'propertyNames', 'not'],
]

interface Reading {
  schema: Schema
  /** Reads the schema under a keyword of the one being read, or under a key of that. */
  child(value: unknown, keyword: string, key?: string): Schema
  references: References
}

type Reader = (value: unknown, keyword: string, reading: Reading) => Partial<Schema> | false

const isSchema = (value: unknown): boolean => isObject(value) || typeof value === 'boolean'

const namesIn = (list: unknown): string[] => [...new Set(itemsOf(list).map(String))]

const readList = (value: unknown, keyword: string, { child }: Reading): Schema[] =>
  itemsOf(value).map((item, index) => child(item, keyword, String(index)))

const readMap = (value: unknown, keyword: string, { child }: Reading): Map<string, Schema> =>
  new Map(entriesOf(value).map(([key, item]) => [key, child(item, keyword, key)]))

const readAs =
  (name: keyof Schema): Reader =>
  (value, keyword, { child }) =>
    isSchema(value) && { [name]: child(value, keyword) }

/** `enum` and `const` may stand together, and then both hold. */
const readValues = (values: unknown[], { schema }: Reading): Partial<Schema> => ({
  values: schema.values?.filter((one) => values.some((other) => isSameValue(one, other))) ?? values,
})

function readTypes(value: unknown): Partial<Schema> | false {
  if (isJsonType(value)) return { types: [value] }
  // YAML reads an unquoted `null` as the value.
  const names = [value].flat().map((name) => (name === 'file' ? 'string' : String(name)))
  return names.length > 0 && names.every(isJsonType) && { types: [...new Set(names)] }
}

/** Early drafts keep the lists of names and the schemas in one map. */
function readDependencies(value: unknown, keyword: string, reading: Reading): Partial<Schema> {
  const { dependentRequired = new Map(), dependentSchemas = new Map() } = reading.schema
  for (const [name, needed] of entriesOf(value)) {
    if (Array.isArray(needed)) dependentRequired.set(name, namesIn(needed))
    else dependentSchemas.set(name, reading.child(needed, keyword, name))
  }
  return {
    ...(dependentRequired.size > 0 && { dependentRequired }),
    ...(dependentSchemas.size > 0 && { dependentSchemas }),
  }
}

const each = (keywords: readonly string[], reader: Reader): Record<string, Reader> =>
  Object.fromEntries(keywords.map((keyword) => [keyword, reader]))

/** A keyword whose value is of the wrong kind, such as `required: true`, is passed over. */
const READERS = new Map<string, Reader>(
  Object.entries({
    ...each(NUMBERS, (value, keyword) => Number.isFinite(value) && { [keyword]: value }),
    ...each(TEXTS, (value, keyword) => typeof value === 'string' && { [keyword]: value }),
    ...Object.fromEntries(SINGLES.map((keyword) => [keyword, readAs(keyword as keyof Schema)])),
    ...each([...COMPOSITIONS, 'prefixItems'], (value, keyword, reading) => {
      const list = readList(value, keyword, reading)
      return list.length > 0 && { [keyword]: list }
    }),
    ...each(['properties', 'patternProperties'], (value, keyword, reading) => ({
      [keyword]: readMap(value, keyword, reading),
    })),
    ...each(['dependencies', 'dependentRequired', 'dependentSchemas'], readDependencies),
    if: readAs('condition'),
    // biome-ignore lint/suspicious/noThenProperty: it is the keyword's name
    then: readAs('ifMet'),
    else: readAs('ifUnmet'),
    type: readTypes,
    enum: (value, _, reading) => Array.isArray(value) && readValues(value, reading),
    const: (value, _, reading) => readValues([value], reading),
    required: (value) => itemsOf(value).length > 0 && { required: namesIn(value) },
    uniqueItems: (value) => value === true && { uniqueItems: true },
    $ref: (value, _, { references }) => {
      const ref = references.get(value as string)
      return ref !== undefined && { ref }
    },
  } satisfies Record<string, Reader>),
)

function makeExclusive(
  schema: Schema,
  bound: 'minimum' | 'maximum',
  exclusive: 'exclusiveMinimum' | 'exclusiveMaximum',
): void {
  if (schema[bound] === undefined) return
  schema[exclusive] = schema[bound]
  delete schema[bound]
}

function readOlderForms(source: JsonObject, reading: Reading): void {
  const { schema, child } = reading
  if (Array.isArray(source.items)) {
    schema.prefixItems = readList(source.items, 'items', reading)
    const rest = source.additionalItems
    if (isSchema(rest)) schema.items = child(rest, 'additionalItems')
  }
  if (source.exclusiveMinimum === true) makeExclusive(schema, 'minimum', 'exclusiveMinimum')
  if (source.exclusiveMaximum === true) makeExclusive(schema, 'maximum', 'exclusiveMaximum')
  if (source.type === 'file') schema.format = 'binary'
  // An empty `type:` beside other rules is an oversight, and not the type null.
  if (source.type === null && rulesOf(schema).length > 1) delete schema.types
}

export function readSchema(written: unknown, place: string, references: References): Schema {
  if (!isObject(written)) return derive({ place, ...(written === false && { values: [] }) })
  const schema: Schema = { source: written, place }
  const reading: Reading = {
    schema,
    references,
    child(value, keyword, key) {
      const below = key === undefined ? keyword : `${keyword}/${escapeKey(key)}`
      return readSchema(value, `${place}/${below}`, references)
    },
  }
  for (const keyword of Object.keys(written)) {
    const value = written[keyword]
    const read = value !== undefined && READERS.get(keyword)?.(value, keyword, reading)
    if (read) Object.assign(schema, read)
  }
  readOlderForms(written, reading)
  if (describesFile(schema))
    Object.assign(schema, { types: schema.types ?? ['string'], isFile: true })
  return asMeant(schema)
}
