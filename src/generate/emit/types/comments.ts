import type { JsonObject } from '../../document/openapi/json'
import { itemsOf } from '../../document/openapi/operations'
import { withoutDirectives } from '../directives'

/** The members of a schema that its comment shows. */
export const NOTES = [
  'title',
  'description',
  'format',
  'deprecated',
  'default',
  'example',
  'examples',
]

const shown = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value, null, 2) : String(value)

/** What an editor shows for a schema, with the line break that follows it. */
export function commentOf(source: JsonObject): string {
  const { title, description, format, deprecated, example, examples } = source
  const paragraphs: unknown[] = []
  if (title && title !== description) paragraphs.push(title)
  if (description) paragraphs.push(description)
  if (format) paragraphs.push(`Format: ${format}`)
  if (deprecated) paragraphs.push('@deprecated')
  if (source.default !== undefined) paragraphs.push(`@default ${shown(source.default)}`)
  if (example !== undefined) paragraphs.push(`@example ${shown(example)}`)
  for (const sample of itemsOf(examples)) paragraphs.push(`@example ${shown(sample)}`)
  if (paragraphs.length === 0) return ''

  const text = paragraphs.map((paragraph) => shown(paragraph).trim()).join('\n')
  const lines = withoutDirectives(text)
    .replaceAll('*/', '*\\/')
    .split(/\r\n|[\n\r\u2028\u2029]/)
  if (lines.length === 1) return `/** ${lines[0]} */\n`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}
