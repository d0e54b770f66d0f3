// Each says how specfetch reads a schema other than Ajv does. docs/corpus.md gives the reasons.
import { isRecord, type Node, pointee } from '../openapi'
import { kindOf, readingsOf, valuesOf } from '../types/readings'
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

function withoutContradictedType(schema: Node, document: Node): Node {
  const [reading = [], ...others] = schema.type ? readingsOf(document, [schema]) : []
  if (others.length > 0) return schema
  const [types, listed] = [typesOf(schema), listedIn({ enum: valuesOf(reading) })]
  const isContradicted = listed.length > 0 && !listed.some((one) => types.includes(kindOf(one)))
  return isContradicted ? { ...schema, type: undefined } : schema
}

function withNullable(schema: Node): Node {
  const isBare = (part: Node): boolean => part?.nullable === true && !part.type && !part.$ref
  return schema['x-nullable'] === true || [schema.allOf].flat().some(isBare)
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

function withoutSiblings(schema: Node, document: Node): Node {
  const isIgnored = schema.$ref && document.openapi.startsWith('3.0')
  return isIgnored ? { $ref: schema.$ref, nullable: schema.nullable } : schema
}

function withoutMalformed({ allOf, pattern, ...rest }: Node): Node {
  return {
    ...rest,
    ...(Array.isArray(allOf) && { allOf }),
    ...(typeof pattern === 'string' && { pattern }),
  }
}

function reachesFormat(document: Node, schema: Node): boolean {
  const reached = new Set([schema])
  for (const node of reached) {
    if (typeof node.format === 'string') return true
    const children =
      typeof node.$ref === 'string' ? [pointee(document, node.$ref)] : Object.values(node)
    for (const child of children) if (typeof child === 'object' && child) reached.add(child)
  }
  return false
}

function withOverlap(schema: Node, document: Node): Node {
  const { oneOf, ...rest } = schema
  if (!oneOf || !reachesFormat(document, oneOf)) return schema
  return { ...rest, allOf: [...(rest.allOf ?? []), { anyOf: oneOf }] }
}

export const AMENDMENTS: Record<string, Amendment> = {
  'malformed-keyword': withoutMalformed,
  'keyword-beside-ref': withoutSiblings,
  discriminator: withTags,
  'overlap-by-format': withOverlap,
  'enum-of-items': withEnumOnItems,
  'enum-against-type': withoutContradictedType,
  'nullable-elsewhere': withNullable,
  'foreign-pattern': (schema) =>
    typeof schema.pattern === 'string' && isForeign(schema.pattern)
      ? { ...schema, pattern: undefined }
      : schema,
}
