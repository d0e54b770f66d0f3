import { isRecord, type Node, resolve } from './openapi'

/** Every reserved character of RFC 3986, a space and a percent sign. */
export const ASCII_TEXT = "a b:/?#[]@!$&'()*+,;=%z"
export const TEXT = `${ASCII_TEXT}é`

const MAX_DEPTH = 3
const MAX_NESTED_PROPERTIES = 3

export const sampleFile = (name = 'a b.bin'): File =>
  new File([Uint8Array.of(0, 255, 13, 10), name], name, { type: 'application/octet-stream' })

/** A schema merged with its `allOf` and with one of its alternatives, an array if there is one. */
function flatten(document: Node, written: unknown, trail: Node[] = []): Node {
  const schema = resolve(document, written)
  if (trail.includes(schema)) return {}
  const inner = (part: unknown): Node => flatten(document, part, [...trail, schema])
  const choices: Node[] = (schema.oneOf ?? schema.anyOf ?? []).map(inner)
  const choice = choices.find(({ type }) => type === 'array') ?? choices[0] ?? {}
  const parts: Node[] = [...(schema.allOf ?? []).map(inner), choice, schema]
  const properties = Object.assign({}, ...parts.map((part) => part.properties))
  return Object.assign({}, ...parts, Object.keys(properties).length > 0 && { properties })
}

export function typeOf(document: Node, written: unknown): string | undefined {
  const { type, items, properties, additionalProperties } = flatten(document, written)
  const implied = items ? 'array' : properties || additionalProperties ? 'object' : undefined
  return [type].flat().find((name) => name !== 'null') ?? implied
}

export interface Context {
  document: Node
  text: string
  /** Whether a binary string can be a file here. */
  hasFiles: boolean
}

/** A value for a schema. Siblings in an array get different values, so that order shows. */
export function sample(context: Context, written: unknown, depth = 0, index = 0): unknown {
  const schema = flatten(context.document, written)
  const type = typeOf(context.document, written)
  const child = (part: unknown, position = index): unknown =>
    sample(context, part, depth + 1, position)

  if (type === 'array') return depth > MAX_DEPTH ? [] : [0, 1].map((at) => child(schema.items, at))
  if (type === 'object') {
    if (depth > MAX_DEPTH) return {}
    const limit = depth === 0 ? undefined : MAX_NESTED_PROPERTIES
    const declared = Object.entries(schema.properties ?? {}).slice(0, limit)
    const free = ['one', 'two'].map((name) => [name, schema.additionalProperties] as const)
    const properties = schema.properties ? declared : free
    return Object.fromEntries(properties.map(([name, property]) => [name, child(property)]))
  }

  const listed = (schema.enum ?? []).filter((one: unknown) => one && typeof one !== 'object')
  if (listed.length > 0) return listed[index % listed.length]
  if (type === 'boolean') return index === 0
  if (type === 'integer') return 7 - 7 * index
  if (type === 'number') return 1.5 + index
  if (schema.format === 'binary' && context.hasFiles) return sampleFile(`a b${index}.bin`)
  return context.text + index
}

export const holdsFile = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).some((field) => [field].flat()[0] instanceof Blob)
