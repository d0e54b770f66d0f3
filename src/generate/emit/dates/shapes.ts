/** A schema with the rules that can tell it from another branch of a union. */
import type { StoredRules, StoredSchema } from '../../../validator/format'
import { contradictsOwnType, domainOf } from '../../model/domain'
import type { NamedSchema, Schema } from '../../model/schema'
import { compilePattern } from '../../model/values'
import type { Marks } from './marks'

export interface Writing extends Marks {
  /** The place in the table of a named schema, as `write` gives it. */
  placeOf(named: NamedSchema, write: Write): number
  /** A property of a branch, in as much detail as it takes to tell that branch from the others. */
  writeProperty(schema: Schema): StoredSchema
}

export type Write = (schema: Schema, writing: Writing, isText?: boolean) => StoredSchema

const PLAIN = [
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'],
  'required',
] as const

export const admitsText = (schema: Schema, isText: boolean): boolean =>
  domainOf(schema).kinds?.includes('string') ?? isText

/** Leaves out the members that have no value, and gives `true` for no rules. */
export function compact(rules: { [Key in keyof StoredRules]: unknown }): StoredSchema {
  const members = Object.entries(rules).filter(([, member]) => member !== undefined)
  return members.length > 0 ? Object.fromEntries(members) : true
}

const isScalar = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'bigint')

export const writeShape: Write = (schema, writing, isText = false) => {
  const { types, values, pattern, oneSided, ref } = schema
  if (values?.length === 0) return false
  if (schema.isFile) return { $as: 'file' }
  const member = (child?: Schema): StoredSchema | undefined => child && writeShape(child, writing)
  const members = (
    map: Map<string, Schema> | undefined,
    write: (child: Schema) => unknown = member,
  ): object | undefined =>
    map && Object.fromEntries(Array.from(map, ([name, child]) => [name, write(child)]))
  const parts = (list?: Schema[]): StoredSchema[] | undefined =>
    list?.map((part) => writeShape(part, writing, admitsText(schema, isText)))

  return compact({
    $ref: ref && writing.placeOf(ref, writeShape),
    $as: writing.formatOf(schema, isText),
    $tag: schema.tag,
    $only: oneSided && Object.fromEntries(oneSided),
    type: contradictsOwnType(schema) ? undefined : types?.length === 1 ? types[0] : types,
    enum: values?.every(isScalar) ? values : undefined,
    pattern: pattern && compilePattern(pattern) ? pattern : undefined,
    ...Object.fromEntries(PLAIN.map((keyword) => [keyword, schema[keyword]])),
    prefixItems: schema.prefixItems?.map(member),
    items: member(schema.items),
    unevaluatedItems: member(schema.unevaluatedItems),
    properties: members(schema.properties, writing.writeProperty),
    patternProperties: members(schema.patternProperties),
    additionalProperties: member(schema.additionalProperties),
    unevaluatedProperties: member(schema.unevaluatedProperties),
    allOf: parts(schema.allOf),
    anyOf: parts(schema.anyOf),
    oneOf: parts(schema.oneOf),
    not: member(schema.not),
  })
}
