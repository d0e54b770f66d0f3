import { isRecord } from '../request/kinds'
import { isFile } from '../request/parts'

/** Whether a value is a file or has one at any depth, which JSON would write as `{}`. */
export function holdsFile(value: unknown): boolean {
  // A Set visits what is added during the loop, and each value once, so a cycle ends.
  const found = new Set([value])
  for (const one of found) {
    if (isFile(one)) return true
    if (!Array.isArray(one) && !(isRecord(one) && typeof one.toJSON !== 'function')) continue
    for (const member of Object.values(one)) if (typeof member === 'object') found.add(member)
  }
  return false
}
