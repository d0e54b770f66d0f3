import { GenerateError } from '../../error'
import { formatPointer } from '../openapi/pointer'
import { LIMITS } from './limits'

/** Gives what stands for an object: `copy()`, or a reference. */
export type Substitute = (value: object, keys: string[], copy: () => unknown) => unknown

/**
 * A copy as a parser would give it: no part is shared, and none is `undefined`. `subject` starts
 * each message, as in "input has".
 */
export function toData(root: unknown, subject: string, substitute?: Substitute): unknown {
  const convert = (given: unknown, keys: string[]): unknown => {
    const value: unknown =
      kindOf(given) === 'Date' || given instanceof URL ? (given as Date).toJSON() : given
    if (value === null || /^(string|number|boolean|bigint)$/.test(typeof value)) return value
    if (keys.length >= LIMITS.depth) {
      const start = formatPointer(keys.slice(0, 6))
      throw new GenerateError(
        `${subject} an object that contains itself, below ${start}. Use a $ref.`,
      )
    }
    const kind = kindOf(value)
    if (kind !== 'Object' && kind !== 'Array') {
      throw new GenerateError(
        `${subject} a value that is no JSON (${kind}) at ${formatPointer(keys)}.`,
      )
    }
    const copy = (): unknown => {
      const entries = Object.entries(value as object)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => [key, convert(item, [...keys, key])])
      return kind === 'Array' ? entries.map(([, item]) => item) : Object.fromEntries(entries)
    }
    return substitute ? substitute(value as object, keys, copy) : copy()
  }
  return convert(root, [])
}

/** Unlike `instanceof`, this knows a value from another realm. */
export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1)
