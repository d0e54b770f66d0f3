import { Ajv2020 } from 'ajv/dist/2020.js'
import { isRecord, mapValues, type Node, pointee, resolve } from '../openapi'
import { childrenOf, declarationsOf, isLeftOut, namesOf, readingsOf, type Side } from './readings'

const SINGLES = ['items', 'additionalProperties', 'not']
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']

/** Ajv's verdict on a value. A schema that Ajv cannot compile accepts nothing. */
export function judgeOf(document: Node): (schema: Node, value: unknown) => boolean {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    unicodeRegExp: false,
    inlineRefs: false,
    logger: false,
    code: { optimize: false },
  })
  const ids = new Map<Node, string>()
  const register = (schema: Node): string => {
    if (!ids.has(schema)) ids.set(schema, `schema${ids.size}`)
    return ids.get(schema) as string
  }

  const translate = (schema: Node): Node => {
    if (!isRecord(schema)) return schema
    const { nullable, id, $id, $schema, example, examples, ...copy } = schema
    if (copy.$ref) copy.$ref = register(pointee(document, copy.$ref))
    for (const key of SINGLES) if (key in copy) copy[key] = translate(copy[key])
    for (const key of LISTS) if (key in copy) copy[key] = copy[key].map(translate)
    if (copy.properties) copy.properties = mapValues<Node, Node>(copy.properties, translate)
    for (const [flag, bound] of Object.entries({
      exclusiveMinimum: 'minimum',
      exclusiveMaximum: 'maximum',
    })) {
      if (typeof copy[flag] === 'boolean') copy[flag] = copy[flag] ? copy[bound] : undefined
    }
    return nullable ? { anyOf: [{ type: 'null' }, copy] } : copy
  }

  const added = new Set<Node>()
  return (schema, value) => {
    try {
      const id = register(schema)
      // A Map visits what is added during the loop, which is all that the schema refers to.
      for (const [one, key] of ids) {
        if (added.has(one)) continue
        added.add(one)
        ajv.addSchema(translate(one), key)
      }
      return ajv.validate(id, value) as boolean
    } catch {
      return false
    }
  }
}

/** The examples of a media type and of its schema. */
export function examplesOf(document: Node, media: Node): unknown[] {
  const schema = resolve(document, media.schema)
  const named = Object.values(media.examples ?? {}).map((one) => resolve(document, one).value)
  const listed = Array.isArray(schema.examples) ? schema.examples : []
  return [media.example, ...named, schema.example, ...listed].filter((one) => one !== undefined)
}

/** The type of just this value, less the keys that its schema does not describe for this side. */
export function literalType(document: Node, schemas: Node[], value: unknown, side: Side): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const parts = [...new Set(schemas.flatMap((one) => readingsOf(document, [one]).flat()))]
  if (Array.isArray(value)) {
    const items = childrenOf(parts, 'items')
    return `[${value.map((item) => literalType(document, items, item, side)).join(', ')}]`
  }
  const names = namesOf(parts)
  const isClosed = names.length > 0 && !parts.some((part) => part.additionalProperties)
  const members = Object.entries(value).flatMap(([name, member]) => {
    if (isClosed && !names.includes(name)) return []
    const declared = declarationsOf(parts, name)
    const inner = declared.length > 0 ? declared : childrenOf(parts, 'additionalProperties')
    const isDropped =
      declared.length > 0 && declared.every((one) => isLeftOut(document, [one], side))
    return isDropped
      ? []
      : [`${JSON.stringify(name)}: ${literalType(document, inner, member, side)}`]
  })
  return `{ ${members.join('; ')} }`
}
