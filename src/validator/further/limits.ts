/** Bounds, sizes and patterns. */
import type { LinkedRules } from '../format'
import { ANY, ARRAY, NUMERIC, OBJECT, STRING } from '../kinds'
import { counted } from '../messages'
import type { Add } from '../node'
import { fail, MAYBE, YES } from '../run'
import { keysOf } from './equality'

/** Unicode mode is the standard's, but it refuses common escapes such as `\_`. */
export function compilePattern(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags)
    } catch {}
  }
}

/** A number as its digits and their power of ten. */
function decimalOf(value: number | bigint): [bigint, number] {
  const [mantissa = '', exponent = 0] = String(value).split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

/** In decimal, as the numbers were written: in binary, 19.99 is no multiple of 0.01. */
function isMultiple(value: number | bigint, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return Number(value) % step === 0
  const [digits, power] = decimalOf(value)
  const [stepDigits, stepPower] = decimalOf(step)
  const scale = (shift: number): bigint => 10n ** BigInt(Math.max(shift, 0))
  return (digits * scale(power - stepPower)) % (stepDigits * scale(stepPower - power)) === 0n
}

function countCharacters(text: string): number {
  let count = text.length
  for (const pair = /[\ud800-\udbff][\udc00-\udfff]/g; pair.test(text); ) count--
  return count
}

export function addLimitRules(schema: LinkedRules, add: Add): void {
  const { pattern, multipleOf } = schema
  const demand = <Value>(kinds: number, message: string, test: (value: Value) => boolean): void =>
    add<Value>(kinds, (value, run) => (test(value) ? YES : fail(run, message)))

  const bound = (
    limit: number | undefined,
    words: string,
    test: (value: number, limit: number) => boolean,
  ): void => {
    if (limit === undefined) return
    // A large limit was rounded when it was read, so a bigint that rounds to it may be within it.
    const isTooClose = (value: number | bigint): boolean =>
      typeof value === 'bigint' && !Number.isSafeInteger(limit) && Number(value) === limit
    demand<number>(
      NUMERIC,
      `must be ${words} ${limit}`,
      (value) => test(value, limit) || isTooClose(value),
    )
  }
  bound(schema.minimum, 'at least', (value, limit) => value >= limit)
  bound(schema.maximum, 'at most', (value, limit) => value <= limit)
  bound(schema.exclusiveMinimum, 'more than', (value, limit) => value > limit)
  bound(schema.exclusiveMaximum, 'less than', (value, limit) => value < limit)
  bound(multipleOf || undefined, 'a multiple of', isMultiple)

  const size = <Value>(
    kind: number,
    name: 'Length' | 'Items' | 'Properties',
    unit: string,
    measure: (value: Value) => number,
  ): void => {
    const [least, most] = [schema[`min${name}`], schema[`max${name}`]]
    if (least)
      demand<Value>(
        kind,
        `must have at least ${counted(least, unit)}`,
        (value) => measure(value) >= least,
      )
    if (most !== undefined)
      demand<Value>(
        kind,
        `must have at most ${counted(most, unit)}`,
        (value) => measure(value) <= most,
      )
  }
  size(STRING, 'Length', 'character', countCharacters)
  size(ARRAY, 'Items', 'item', (list: unknown[]) => list.length)
  size(OBJECT, 'Properties', 'field', (value: Record<string, unknown>) => keysOf(value).length)

  const expression = pattern && compilePattern(pattern)
  if (expression)
    demand<string>(STRING, `must match the pattern ${pattern}`, (text) => expression.test(text))
  if (schema.$partial || (pattern && !expression)) add(ANY, () => MAYBE)
}
