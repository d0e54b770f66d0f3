// Options also come from JavaScript, where no compiler has checked them.
import { isRecord } from '../core/request/kinds'
import type { SeedOptions } from './types'

/** Refuses options other than `seed` and `others`, and gives the seed. */
export function readSeed(caller: string, options: SeedOptions, others: string[] = []): string {
  if (!isRecord(options)) throw new TypeError(`${caller}: the options must be an object`)
  const known = ['seed', ...others]
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`${caller} has no option '${unknown}'. It takes ${known.join(', ')}`)
  }
  const { seed = 0 } = options
  if (typeof seed === 'string' || typeof seed === 'number') return String(seed)
  throw new TypeError(`${caller}: the seed must be a string or a number`)
}
