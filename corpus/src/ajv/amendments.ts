// Each says how specfetch reads a schema other than Ajv does. docs/corpus.md gives the reasons.
import { isRecord, type Node } from '../openapi'
import { kindOf } from '../types/readings'
import type { Amendment } from './judge'
import { withTags } from './tags'

const typesOf = ({ type }: Node): string[] =>
  [type ?? []].flat().map((name) => (name === 'integer' ? 'number' : name))

const listedIn = (schema: Node): unknown[] =>
  Array.isArray(schema.enum) ? schema.enum.filter((one) => one !== null) : []

function withEnumOnItems(schema: Node): Node {
  const listed = listedIn(schema)
  const isMisplaced =
    schema.type === 'array' &&
    isRecord(schema.items) &&
    listed.length > 0 &&
    !listed.some(Array.isArray)
  if (!isMisplaced) return schema
  const { enum: _, items, ...rest } = schema
  return { ...rest, items: items.enum || items.$ref ? items : { ...items, enum: listed } }
}

function withoutContradictedType(schema: Node): Node {
  const [types, listed] = [typesOf(schema), listedIn(schema)]
  const isContradicted = listed.length > 0 && !listed.some((one) => types.includes(kindOf(one)))
  return isContradicted ? { ...schema, type: undefined } : schema
}

function withNullable(schema: Node): Node {
  const isBare = (part: Node): boolean => part?.nullable === true && !part.type && !part.$ref
  return schema['x-nullable'] === true || schema.allOf?.some(isBare)
    ? { ...schema, nullable: true }
    : schema
}

function isForeign(pattern: string): boolean {
  const compiles = (flags: string): boolean => {
    try {
      return Boolean(new RegExp(pattern, flags))
    } catch {
      return false
    }
  }
  return !compiles('u') && (!compiles('') || /\\[AZz]|\\p\{/.test(pattern))
}

export const AMENDMENTS: Record<string, Amendment> = {
  discriminator: { rewrite: withTags },
  'enum-of-items': { rewrite: withEnumOnItems },
  'enum-against-type': { rewrite: withoutContradictedType },
  'nullable-elsewhere': { rewrite: withNullable },
  'foreign-pattern': {
    rewrite: (schema) =>
      typeof schema.pattern === 'string' && isForeign(schema.pattern)
        ? { ...schema, pattern: undefined }
        : schema,
  },
  'decimal-multiple': { options: { multipleOfPrecision: 6 } },
}
