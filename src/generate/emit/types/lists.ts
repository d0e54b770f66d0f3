import { isComposed } from '../../model/composition'
import type { Schema } from '../../model/schema'
import { atom, type Code, NEVER, plain, UNKNOWN, union, within } from './code'
import { printType } from './printer'
import { type Scope, valueScope } from './scope'

/** The most items to spell out for `minItems` and `maxItems`. Past it, the compiler slows down. */
const MOST_ITEMS = 30

/** The type of the values of `schema` that are lists. */
export function printList(schema: Schema, scope: Scope): Code {
  const { immutable, arrayLength } = scope.file.switches
  const finish = (text: string): Code =>
    immutable ? { text: `readonly ${text}`, form: 'readonly' } : atom(text)
  const print = (item: Schema): Code => printType(item, valueScope(scope))

  const { prefixItems = [], minItems = 0, maxItems = Infinity } = schema
  const isAlone = !isComposed(schema) && scope.around.length <= 1 && !schema.contains
  const restSchema = schema.items ?? (isAlone ? schema.unevaluatedItems : undefined)
  const item = restSchema ? print(restSchema) : UNKNOWN
  const list = `${within(item, 'atom')}[]`

  const spelt =
    maxItems === Infinity ? minItems : ((minItems + maxItems) * (maxItems - minItems + 1)) / 2
  const isCounted = arrayLength && minItems <= maxItems && spelt < MOST_ITEMS
  if (prefixItems.length === 0 && !(isCounted && (minItems > 0 || maxItems < Infinity))) {
    return item.text === UNKNOWN.text ? plain(finish(list)) : finish(list)
  }

  const prefix = prefixItems.map(print)
  const tuple = (length: number, needed: number, rest: string[] = []): Code => {
    const items = Array.from({ length }, (_, index) => {
      const code = prefix[index] ?? item
      return index < needed ? code.text : `${within(code, 'atom')}?`
    })
    return finish(`[${[...items, ...rest].join(', ')}]`)
  }
  if (isCounted && maxItems < Infinity) {
    const lengths = Array.from({ length: maxItems - minItems + 1 }, (_, index) => minItems + index)
    return union(lengths.map((length) => tuple(length, length)))
  }
  const length = Math.min(Math.max(prefix.length, minItems < MOST_ITEMS ? minItems : 0), maxItems)
  const hasRest = length < maxItems && item.text !== NEVER.text
  return tuple(length, minItems, hasRest ? [`...${list}`] : [])
}
