import { pathText, toDates } from '../../dates/convert'
import type { Linked, Side } from '../../validator/format'
import { tidy } from './examples'
import { type Search, startSearch } from './search'

/** About how many values one mock holds at most, besides those that are required. */
const ROOM = 400

export interface ValueOptions {
  seed: string | number
  side: Side
  /** Those of the media type or the parameter. The first valid one is used. */
  examples?: readonly unknown[] | undefined
  /** The name of the model, header or parameter, as a hint at a plausible value. */
  name?: string | undefined
}

function findValue(schema: Linked, options: ValueOptions, job: Search): unknown {
  const { examples = [], name = '' } = options
  for (const example of examples) {
    const value = tidy([schema], example, job)
    if (value !== undefined && job.judge.fits(schema, value)) return value
  }
  const place = { path: [], name, owner: '', room: ROOM, turn: 0, ancestors: [], attempt: 0 }
  return job.make([schema], place)
}

/** A fresh value that meets `schema`, as the types have it. One seed always gives the same. */
export function makeValue(schema: Linked, options: ValueOptions): unknown {
  const { seed, side, name = '' } = options
  const job = startSearch(seed, side, true)
  let value = findValue(schema, options, job)
  // Where no object can meet a schema that has no `type`, another value may.
  if (value === undefined) value = findValue(schema, options, startSearch(seed, side, false))
  if (value !== undefined) return toDates(schema, value, side)
  const where = pathText(name, job.obstacle) || 'the value'
  throw new TypeError(`Cannot mock ${where}: found no value that meets its schema`)
}
