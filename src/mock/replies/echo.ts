import { isRecord } from '../../core/request/kinds'
import { outlineOf } from '../../server/outline'
import { isValid } from '../valid'
import type { Asked, Recipe } from './asked'

/** Gives `/pets/7` the pet with the id 7, unless that is invalid or would change an example. */
export function echoPath(
  { schema, examples }: Recipe,
  value: unknown,
  { key, path }: Asked,
): unknown {
  const { parts } = outlineOf(schema)
  const isKept = examples.length > 0 || parts.some((part) => '$examples' in part || part.$partial)
  const last = /\{([^{}]+)\}\/?$/.exec(key)?.[1]
  if (isKept || !last || !isRecord(value) || path[last] === undefined) return value

  const name = Object.hasOwn(value, last) || !/id$/i.test(last) ? last : 'id'
  if (!Object.hasOwn(value, name)) return value
  const echoed = {
    ...value,
    [name]: typeof value[name] === 'string' ? String(path[last]) : path[last],
  }
  return isValid(schema, echoed) ? echoed : value
}
