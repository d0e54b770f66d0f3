// Reads the values of a query, of cookies, or of a form, which all come as names and values.
import type { Field } from '../core/hints/table'
import { isJson } from '../core/media-types'
import type { Linked } from '../validator/format'
import { nestBrackets } from './brackets'
import { bestOf, coerce } from './coerce'
import { itemOf, memberOf, outlineOf } from './outline'
import { fromJson, type Reader, readStyled } from './styles'

export interface Pairs extends Reader {
  /** By name, still escaped. A repeated name has a list. */
  sent: Record<string, unknown>
  fields: Record<string, Field>
  /** In a body, an object with no style is JSON. */
  isBody: boolean
}

const own = <Value>(record: Record<string, Value>, name: string): Value | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined

function decoded(value: unknown, reader: Reader): unknown {
  if (Array.isArray(value)) return value.map((item) => decoded(item, reader))
  return typeof value === 'string' ? reader.decode(value) : value
}

/** A field of a body that has no style: each item is text, a file or JSON. */
function readParts(schema: Linked, items: unknown[], field: Field, reader: Reader): unknown {
  const read = (wanted: Linked, item: unknown): unknown => {
    if (typeof item !== 'string') return coerce(wanted, item)
    const { kinds } = outlineOf(wanted)
    const isStructure = (kinds.has('object') || kinds.has('array')) && /^\s*[[{]/.test(item)
    const json = isStructure || isJson(field.contentType ?? '') ? [fromJson(item, reader)] : []
    return bestOf(wanted, [...json, coerce(wanted, item)])
  }
  const list = items.map((item, index) => read(itemOf(schema, index), item))
  if (items.length > 1) return list
  const single = read(schema, items[0])
  return outlineOf(schema).kinds.has('array') && !Array.isArray(single)
    ? bestOf(schema, outlineOf(schema).kinds.size > 1 ? [single, list] : [list])
    : single
}

function readNamed(schema: Linked, sent: unknown, field: Field, pairs: Pairs): unknown {
  const { style = 'form', explode = style === 'form' || style === 'cookie' } = field
  if (pairs.isBody && !field.style) return readParts(schema, [sent].flat(), field, pairs)
  if (typeof sent === 'string' && (!explode || field.contentType)) {
    return readStyled(schema, sent, { ...field, explode: false }, pairs)
  }
  const value = decoded(sent, pairs)
  const { kinds } = outlineOf(schema)
  const isOnlyList = kinds.has('array') && kinds.size === 1
  return coerce(schema, isOnlyList ? [value].flat() : value)
}

/** `branch` is the one of a union whose declarations go first. */
export function readPairs(root: Linked, pairs: Pairs, branch = root): Record<string, unknown> {
  const { sent, fields, isBody } = pairs
  const declared = outlineOf(root).properties
  const schemaOf = (name: string): Linked =>
    outlineOf(branch).properties.get(name) ?? memberOf(root, name)
  const values = new Map<string, unknown>()
  const rest: [string, unknown][] = []
  for (const [name, value] of Object.entries(sent)) {
    if (!declared.has(name)) rest.push([name, decoded(value, pairs)])
    else values.set(name, readNamed(schemaOf(name), value, own(fields, name) ?? {}, pairs))
  }

  // `tags[]=a` is how many clients write a list.
  const others = new Map(
    Object.entries(nestBrackets(rest.map(([name, value]) => [name.replace(/\[]$/, ''), value]))),
  )
  const absent = [...declared.keys()].filter((name) => !values.has(name))
  for (const name of absent.filter((one) => others.has(one))) {
    values.set(name, coerce(schemaOf(name), others.get(name)))
    others.delete(name)
  }

  // The members of an exploded object are sent as names of their own. A map takes what is left.
  const isExploded = (name: string): boolean => {
    const {
      style = isBody ? undefined : 'form',
      explode = true,
      contentType,
    } = own(fields, name) ?? {}
    const isObject = outlineOf(schemaOf(name)).kinds.has('object')
    return isObject && explode && !contentType && (style === 'form' || style === 'cookie')
  }
  const isMap = (name: string): boolean => {
    const { properties, others } = outlineOf(schemaOf(name))
    return properties.size === 0 || others !== undefined
  }
  const exploded = absent.filter((name) => !values.has(name) && isExploded(name))
  for (const name of exploded.sort((a, b) => Number(isMap(a)) - Number(isMap(b)))) {
    const { properties } = outlineOf(schemaOf(name))
    const members = [...others].filter(([key]) => isMap(name) || properties.has(key))
    if (members.length > 0) values.set(name, coerce(schemaOf(name), Object.fromEntries(members)))
    for (const [key] of members) others.delete(key)
  }

  for (const [name, value] of others) {
    const schema = schemaOf(name)
    values.set(name, isBody ? readParts(schema, [value].flat(), {}, pairs) : coerce(schema, value))
  }
  return Object.fromEntries(values)
}
