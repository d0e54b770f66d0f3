// The text of one parameter. These are openapi-fetch's rules, which escape less than the core's.
import type { Values } from '../../core/types/serializers'

interface Escaping {
  allowReserved?: boolean
}

interface Layout<Style> extends Escaping {
  style: 'simple' | 'label' | 'matrix' | 'form' | Style
  explode: boolean
}

type ByStyle = Record<string, string | undefined>

const PREFIXES: ByStyle = { label: '.', matrix: ';' }
const BETWEEN_EXPLODED: ByStyle = { simple: ',', label: '.', matrix: ';' }
const BETWEEN_ITEMS: ByStyle = { spaceDelimited: '%20', pipeDelimited: '|' }

/** A `Date` has no members, so it would otherwise vanish from the URL. */
export const dateAsText = (value: unknown): unknown =>
  value instanceof Date ? value.toISOString() : value

const escaped = (value: unknown, options?: Escaping): unknown =>
  options?.allowReserved === true
    ? dateAsText(value)
    : encodeURIComponent(dateAsText(value) as string)

/** Inherited members count too, as those of an object made from defaults. */
export function entriesOf(record: object): [string, unknown][] {
  const entries: [string, unknown][] = []
  for (const name in record) entries.push([name, (record as Values)[name]])
  return entries
}

function pair(name: string, value: unknown, options?: Escaping): string {
  if (value == null) return ''
  if (typeof dateAsText(value) === 'object') {
    throw new Error(`The parameter ${name} nests too deeply. Pass a querySerializer to write it.`)
  }
  return `${name}=${escaped(value, options)}`
}

/** Writes `name=value`, or nothing for `null` and `undefined`. */
export const serializePrimitiveParam: (name: string, value: string, options?: Escaping) => string =
  pair

/** Writes an object of plain values in one of OpenAPI's styles. */
export function serializeObjectParam(
  name: string,
  value: Record<string, unknown>,
  options: Layout<'deepObject'>,
): string {
  if (!value || typeof value !== 'object') return ''
  const { style, explode } = options
  const prefix = PREFIXES[style] ?? ''
  const members = entriesOf(value)
  if (explode === false && style !== 'deepObject') {
    const named = style === 'form' || style === 'matrix' ? `${name}=` : ''
    const items = members.flatMap(([key, member]) => [key, escaped(member, options)])
    return prefix + named + items.join(',')
  }
  const pairs = members.map(([key, member]) =>
    pair(style === 'deepObject' ? `${name}[${key}]` : key, member, options),
  )
  return prefix + pairs.join(BETWEEN_EXPLODED[style] ?? '&')
}

/** Writes an array of plain values in one of OpenAPI's styles. */
export function serializeArrayParam(
  name: string,
  value: unknown[],
  options: Layout<'spaceDelimited' | 'pipeDelimited'>,
): string {
  if (!Array.isArray(value)) return ''
  const { style, explode } = options
  const prefix = PREFIXES[style] ?? ''
  const isNamed = style !== 'simple' && style !== 'label'
  if (explode === false) {
    const items = value.map((item) => escaped(item, options))
    return prefix + (isNamed ? `${name}=` : '') + items.join(BETWEEN_ITEMS[style] ?? ',')
  }
  const items = Array.from(value, (item) =>
    isNamed ? pair(name, item, options) : escaped(item, options),
  )
  return prefix + items.join(BETWEEN_EXPLODED[style] ?? '&')
}
