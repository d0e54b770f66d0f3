// A few events or JSON lines, after which the stream ends. The rules are those of the types in
// `stream/types.ts`: a list describes the items, and any other schema describes one of them.
import { encodeSequence } from '../../core/hints/sequences'
import { stringifyJson } from '../../core/request/json'
import { isRecord } from '../../core/request/kinds'
import { toTexts } from '../../dates/convert'
import { mayBeFile, memberOf, outlineOf } from '../../server/outline'
import type { Linked } from '../../validator/format'
import type { StoredBody } from '../format'
import { isValid } from '../valid'
import { makeValue } from '../values'
import type { Recipe } from './asked'

const LENGTH = 3
const DONE = '[DONE]'
const ANY_ITEM: Linked = {
  type: 'object',
  required: ['text'],
  properties: { text: { type: 'string' } },
}
const FIELDS = ['event', 'id', 'retry', 'data']

function itemSchemaOf(schema: Linked): Linked {
  const { kinds, items } = outlineOf(schema)
  const item = kinds.has('array') ? items : schema
  return outlineOf(item).kinds.size === 0 || mayBeFile(item) ? ANY_ITEM : item
}

function itemsOf(schema: Linked, { seed, examples }: Recipe, length = LENGTH): unknown[] {
  const given = examples.flat()
  return Array.from({ length }, (_, index) => {
    const own = given.slice(index, index + 1)
    const item = makeValue(schema, { seed: `${seed} ${index}`, side: 'reply', examples: own })
    return toTexts(schema, item, 'reply')
  })
}

const isPlainText = (schema: Linked): boolean =>
  [...outlineOf(schema).kinds].join() === 'string' &&
  !outlineOf(schema).parts.some((part) => part.enum)

export function linesText(recipe: Recipe, label: string): string {
  const schema = isPlainText(recipe.schema) ? ANY_ITEM : itemSchemaOf(recipe.schema)
  return encodeSequence(itemsOf(schema, recipe), label, {
    parse: JSON.parse,
    stringify: stringifyJson,
  })
}

/** A made-up name would hide an event from those who listen for `message`. */
const unnamed = (schema: Linked, event: Record<string, unknown>): Record<string, unknown> =>
  isValid(schema, { ...event, event: 'message' }) ? { ...event, event: undefined } : event

function eventText(event: Record<string, unknown>, takesText: boolean): string {
  const { data } = event
  const text = typeof data === 'string' && takesText ? data : (stringifyJson(data) ?? '{}')
  const fields = FIELDS.filter((name) => name !== 'data' && event[name] != null).map(
    (name) => `${name}: ${String(event[name]).replace(/[\r\n]/g, ' ')}\n`,
  )
  const lines = text.split(/\r\n|\r|\n/).map((line) => `data: ${line}\n`)
  return `${fields.join('')}${lines.join('')}\n`
}

export function eventsText(recipe: Recipe, form: StoredBody['form']): string {
  const isStreamText = (one: unknown): one is string =>
    typeof one === 'string' && /^data:/m.test(one)
  const example = recipe.examples.find(isStreamText)
  if (example && isPlainText(recipe.schema)) return `${example.trimEnd()}\n\n`

  const schema = itemSchemaOf(recipe.schema)
  const names = [...outlineOf(schema).properties.keys()]
  const isList = outlineOf(recipe.schema).kinds.has('array')
  const isWhole =
    form === 'events' ||
    (isList && names.includes('data') && names.every((name) => FIELDS.includes(name)))
  const takesText = outlineOf(isWhole ? memberOf(schema, 'data') : schema).kinds.has('string')

  // More than are sent, since the end marker may come up at any place.
  const items = itemsOf(
    schema,
    { ...recipe, examples: recipe.examples.filter((one) => !isStreamText(one)) },
    LENGTH * 4,
  )
  const events = items.map((item) =>
    isWhole && isRecord(item) ? unnamed(schema, item) : { data: item },
  )
  const sent = events.filter(({ data }) => data !== DONE).slice(0, LENGTH)
  const end = events.filter(({ data }) => data === DONE).slice(0, 1)
  return [...sent, ...end].map((event) => eventText(event, takesText)).join('')
}
