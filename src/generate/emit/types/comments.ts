import type { JsonObject } from '../../document/openapi/json'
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
  const samples = [
    ...(example === undefined ? [] : [example]),
    ...(Array.isArray(examples) ? examples : []),
  ]
  const paragraphs = [
    title !== description && title,
    description,
    format && `Format: ${format}`,
    deprecated && '@deprecated',
    source.default !== undefined && `@default ${shown(source.default)}`,
    ...samples.map((sample) => `@example ${shown(sample)}`),
  ].filter(Boolean)
  if (paragraphs.length === 0) return ''

  const text = paragraphs.map((paragraph) => shown(paragraph).trim()).join('\n')
  const lines = withoutDirectives(text)
    .replaceAll('*/', '*\\/')
    .split(/\r\n|[\n\r\u2028\u2029]/)
  if (lines.length === 1) return `/** ${lines[0]} */\n`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}
