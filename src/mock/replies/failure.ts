import { isRecord } from '../../core/request/kinds'
import { memberOf, outlineOf } from '../../server/outline'
import type { Linked } from '../../validator/format'
import { isValid } from '../valid'
import type { Recipe } from './asked'

const REASONS: Record<number, string> = {
  400: 'Bad request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not found',
  409: 'Conflict',
  422: 'The input is not valid',
  429: 'Too many requests',
  500: 'Internal server error',
  503: 'Service unavailable',
}

const hasOwnValues = (schema: Linked): boolean =>
  outlineOf(schema).parts.some((part) => '$examples' in part || part.$partial)

/** Makes the body of an error state its status, unless that is invalid or would change an example. */
export function asFailure({ schema, examples }: Recipe, value: unknown, status: number): unknown {
  if (!isRecord(value) || examples.length > 0 || hasOwnValues(schema)) return value
  let result = value
  for (const [name, made] of Object.entries(value)) {
    const isStatus = typeof made === 'number' && /^(status|code|status_?code)$/i.test(name)
    const isReason = typeof made === 'string' && /^(message|title|detail|error)$/i.test(name)
    if (!(isStatus || isReason) || hasOwnValues(memberOf(schema, name))) continue
    const stated = {
      ...result,
      [name]: isStatus ? status : (REASONS[status] ?? 'The request failed'),
    }
    if (isValid(schema, stated)) result = stated
  }
  return result
}
