// Small changes to a value, each at one place in it.
import { isRecord } from '../openapi'
import type { Pick } from './random'

const STRANGERS = [null, true, 0, -1, 1.5, 2 ** 40, '', 'other', '7', [], [null], {}]

function neighboursOf(value: unknown, pick: Pick): unknown[] {
  if (typeof value === 'number') return [value + 1, value - 1, value + 0.01, -value, String(value)]
  if (typeof value === 'string') {
    return [
      `${value}a`,
      `😀${value.slice(1)}`,
      value.slice(1),
      value.toUpperCase(),
      value.padEnd(300, 'a'),
    ]
  }
  if (Array.isArray(value))
    return [value.slice(1), [...value, ...value], [...value, pick(STRANGERS)]]
  if (!isRecord(value)) return [!value]
  const lost = pick(Object.keys(value))
  const fewer = Object.fromEntries(Object.entries(value).filter(([name]) => name !== lost))
  return [fewer, fewer, { ...value, [pick(['unlisted', 'constructor'])]: pick(STRANGERS) }]
}

export interface Change {
  value: unknown
  /** Where it was made, and what stands there now. */
  note: string
}

export function changed(value: unknown, pick: Pick, place = ''): Change {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length === 0 || pick([true, false, false, false])) {
    const other = pick(pick([STRANGERS, neighboursOf(value, pick)]))
    return {
      value: other,
      note: `${place || '/'} changed to ${JSON.stringify(other).slice(0, 40)}`,
    }
  }
  const key = pick(keys)
  const inner = changed((value as Record<string, unknown>)[key], pick, `${place}/${key}`)
  const whole = Array.isArray(value)
    ? value.with(Number(key), inner.value)
    : { ...(value as object), [key]: inner.value }
  return { value: whole, note: inner.note }
}
