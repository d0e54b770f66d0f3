import type { JsonObject } from '../document/openapi/json'

export const JSON_TYPES = [
  'null',
  'boolean',
  'integer',
  'number',
  'string',
  'array',
  'object',
] as const

export type JsonType = (typeof JSON_TYPES)[number]

export type Side = 'request' | 'reply'

/**
 * A schema with no dialect. A value meets it by meeting every member, and each member means what
 * its namesake does in JSON Schema 2020-12 unless it says otherwise.
 */
export interface Schema {
  /** As it was written, for its notes (description, examples) and for the user's hooks. */
  source: JsonObject
  /** Where it was written, as a JSON pointer. */
  place: string

  ref?: NamedSchema
  types?: JsonType[]
  /** From `enum` and `const`. An empty list admits nothing. An unsafe integer is a `bigint`. */
  values?: unknown[]
  format?: string

  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number

  minLength?: number
  maxLength?: number
  pattern?: string
  contentMediaType?: string
  contentEncoding?: string
  contentSchema?: Schema
  /** A program holds this string as a `Blob`. */
  isFile?: boolean

  prefixItems?: Schema[]
  items?: Schema
  unevaluatedItems?: Schema
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean
  contains?: Schema
  minContains?: number
  maxContains?: number

  properties?: Map<string, Schema>
  required?: string[]
  /** The properties, declared or only required here, that just one side carries. */
  oneSided?: Map<string, Side>
  patternProperties?: Map<string, Schema>
  additionalProperties?: Schema
  unevaluatedProperties?: Schema
  propertyNames?: Schema
  minProperties?: number
  maxProperties?: number
  dependentRequired?: Map<string, string[]>
  dependentSchemas?: Map<string, Schema>

  allOf?: Schema[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  /** The property that tells the branches apart. It adds no rule: each branch holds its own values. */
  tag?: string
  not?: Schema
  condition?: Schema
  ifMet?: Schema
  ifUnmet?: Schema
}

/** A schema under `components`. Only through these can a schema reach itself. */
export interface NamedSchema {
  /** Its key under `components.schemas`. */
  key: string
  /** Whether we made the key up, for a part of a schema or for a whole file. */
  isInvented: boolean
  schema: Schema
}

export const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'] as const
export const UNIONS = ['anyOf', 'oneOf'] as const

const SINGLES = [
  ...['items', 'unevaluatedItems', 'contains', 'contentSchema', 'additionalProperties'],
  ...['unevaluatedProperties', 'propertyNames', 'not', 'condition', 'ifMet', 'ifUnmet'],
] as const
const LISTS = [...COMPOSITIONS, 'prefixItems'] as const
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'] as const

export type ChildKeyword = (typeof SINGLES | typeof LISTS | typeof MAPS)[number]

/** The source of the schemas that the model makes itself. */
export const NO_SOURCE: JsonObject = Object.freeze({})

export const derive = (members: Partial<Schema> = {}): Schema => ({
  source: NO_SOURCE,
  place: '',
  ...members,
})

export const allOf = (parts: Schema[]): Schema =>
  parts.length === 1 ? (parts[0] as Schema) : derive({ allOf: parts })

export const anyOf = (branches: Schema[]): Schema =>
  branches.length === 1 ? (branches[0] as Schema) : derive({ anyOf: branches })

/** Whether it is `[itself, null]`, which is how a `nullable` schema with parts is held. */
export const isNullableForm = ({ source, anyOf }: Schema): boolean =>
  source !== NO_SOURCE && anyOf?.[0]?.source === source

/** The members that limit a value. With none, a schema admits everything. */
export const rulesOf = (schema: Schema): (keyof Schema)[] =>
  (Object.keys(schema) as (keyof Schema)[]).filter(
    (key) => key !== 'source' && key !== 'place' && schema[key] !== undefined,
  )

export const isBareReference = (schema: Schema): schema is Schema & { ref: NamedSchema } =>
  schema.ref !== undefined && rulesOf(schema).length === 1

const isSameList = (a: Schema[], b: Iterable<Schema>): boolean =>
  [...b].every((item, index) => item === a[index])

/** `schema` with `change` applied to each schema directly in it: a copy if any of them changed. */
export function mapChildren(
  schema: Schema,
  change: (child: Schema, keyword: ChildKeyword) => Schema,
): Schema {
  let result = schema
  for (const keyword of SINGLES) {
    const child = schema[keyword]
    const changed = child && change(child, keyword)
    if (changed !== child) result = { ...result, [keyword]: changed }
  }
  for (const keyword of LISTS) {
    const list = schema[keyword]
    if (!list) continue
    const changed = list.map((child) => change(child, keyword))
    if (!isSameList(changed, list)) result = { ...result, [keyword]: changed }
  }
  for (const keyword of MAPS) {
    const map = schema[keyword]
    if (!map) continue
    const changed = Array.from(map.values(), (child) => change(child, keyword))
    if (isSameList(changed, map.values())) continue
    const entries = Array.from(map.keys(), (key, index) => [key, changed[index]] as const)
    result = { ...result, [keyword]: new Map(entries) }
  }
  return result
}

/** Visits each schema directly in `schema`. It follows no reference. */
export function forEachChild(
  schema: Schema,
  visit: (child: Schema, keyword: ChildKeyword) => void,
): void {
  for (const keyword of Object.keys(schema) as ChildKeyword[]) {
    if (!CHILD_KEYWORDS.has(keyword)) continue
    const held = schema[keyword]
    if (Array.isArray(held) || held instanceof Map) {
      for (const child of held.values()) visit(child, keyword)
    } else if (held) visit(held, keyword)
  }
}

const CHILD_KEYWORDS = new Set<string>([...SINGLES, ...LISTS, ...MAPS])

/** The roots and every schema written inside them, parents first. It follows no reference. */
export function treesOf(roots: Iterable<Schema>): Set<Schema> {
  const found = new Set(roots)
  // A Set visits what is added during the loop.
  for (const schema of found) forEachChild(schema, (child) => found.add(child))
  return found
}

/** The named schemas that `schema` refers to, short of following any reference. */
export function referencesOf(schema: Schema): Set<NamedSchema> {
  const references = new Set<NamedSchema>()
  for (const { ref } of treesOf([schema])) if (ref) references.add(ref)
  return references
}
