/** The rules that look at a value alone, and at no member of it. */
import { identify, keysOf } from './equality'
import type { LinkedRules } from './format'
import { ANY, ARRAY, NUMERIC, OBJECT, STRING } from './kinds'
import { counted, mustBeOneOf } from './messages'
import type { Add } from './node'
import { fail, MAYBE, NO, YES } from './run'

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

export const listedIn = ({ enum: values, $integers }: LinkedRules): unknown[] | undefined =>
  $integers ? [...(values ?? []), ...$integers.map(BigInt)] : values

export function addScalarRules(schema: LinkedRules, add: Add): void {
  const { format, pattern, multipleOf } = schema
  const demand = <Value>(kinds: number, message: string, test: (value: Value) => boolean): void =>
    add<Value>(kinds, (value, run) => (test(value) ? YES : fail(run, message)))

  const listed = listedIn(schema)
  if (listed) {
    // Without `bigintJson`, a large integer arrives rounded.
    const values = new Set([...listed, ...(schema.$integers ?? []).map(Number)])
    add<unknown>(ANY, (value, run) => {
      const isSame = (one: unknown): boolean => identify(one, run) === identify(value, run)
      const isListed = values.has(value) || (typeof value !== 'string' && listed.some(isSame))
      return isListed ? YES : run.issues ? fail(run, mustBeOneOf(listed)) : NO
    })
  }

  const bound = (
    limit: number | undefined,
    words: string,
    test: (value: number, limit: number) => boolean,
  ): void => {
    if (limit !== undefined)
      demand<number>(NUMERIC, `must be ${words} ${limit}`, (value) => test(value, limit))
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

  if (format) {
    add<string>(STRING | NUMERIC, (value, run) => {
      if (!run.formats || !Object.hasOwn(run.formats, format)) return MAYBE
      return run.formats[format]?.(value) ? YES : fail(run, `must be a valid ${format}`)
    })
  }
}
