// Reads the values that a schema wants out of text. What cannot be read stays, for the schema to refuse.
import { isRecord } from '../core/request/kinds'
import { fits } from '../validator/check'
import type { Linked } from '../validator/format'
import { itemOf, mayBeFile, memberOf, outlineOf } from './outline'

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i

/** The first reading that fits, or else the likeliest, whose issues say the most. */
export function bestOf(schema: Linked, readings: unknown[]): unknown {
  const index = readings.length > 1 ? readings.findIndex((one) => fits(schema, one, 'request')) : 0
  return readings[Math.max(index, 0)]
}

function numberIn(schema: Linked, text: string): number | bigint | undefined {
  const number = Number(text)
  if (!NUMBER.test(text) || !Number.isFinite(number)) return undefined
  const isLarge = /^-?\d+$/.test(text) && !Number.isSafeInteger(number)
  return isLarge && outlineOf(schema).parts.some(({ $bigint }) => $bigint) ? BigInt(text) : number
}

function fromText(schema: Linked, text: string): unknown {
  if (mayBeFile(schema)) return bestOf(schema, [new Blob([text]), text])
  const { kinds } = outlineOf(schema)
  const number = kinds.has('number') ? numberIn(schema, text) : undefined
  const readings: unknown[] = []
  // Where text is allowed too, `007` must not lose its zeros.
  if (kinds.has('string') && `${number}` !== text && !/^(true|false)$/.test(text))
    readings.push(text)
  if (number !== undefined) readings.push(number)
  if (kinds.has('boolean') && /^(true|false)$/i.test(text)) readings.push(/^t/i.test(text))
  if (readings[0] !== text) readings.push(text)
  if (kinds.has('null') && /^(null)?$/.test(text)) readings.push(null)
  return bestOf(schema, readings)
}

/** `sent` is text, or lists and records of text. */
export function coerce(schema: Linked, sent: unknown): unknown {
  if (typeof schema === 'boolean') return sent
  if (typeof sent === 'string') {
    const { kinds } = outlineOf(schema)
    const value = fromText(schema, sent)
    // A name that is sent once may be a list of one.
    const item = itemOf(schema, 0)
    return kinds.has('array') ? bestOf(schema, [value, [fromText(item, sent)]]) : value
  }
  if (Array.isArray(sent)) return sent.map((item, index) => coerce(itemOf(schema, index), item))
  if (!isRecord(sent)) return sent
  return Object.fromEntries(
    Object.entries(sent).map(([name, member]) => [name, coerce(memberOf(schema, name), member)]),
  )
}
