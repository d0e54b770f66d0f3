import { GenerateError } from '../../error'
import { isObject } from '../openapi/json'
import { describePlace, type Place } from './resolver'

export function invalid(place: Place, reason: string): GenerateError {
  return new GenerateError(`${describePlace(place)}: ${reason}.`)
}

export function expectObject(place: Place): object {
  if (isObject(place.value)) return place.value
  if (isBlank(place.value)) return {}
  throw invalid(place, `expected an object, found ${describeValue(place.value)}`)
}

export function expectList(place: Place): unknown[] {
  if (Array.isArray(place.value)) return place.value
  if (isBlank(place.value)) return []
  throw invalid(place, `expected a list, found ${describeValue(place.value)}`)
}

/** Tools write an empty collection as nothing, `[]` or `{}`, whichever kind it should be. */
function isBlank(value: unknown): boolean {
  return value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  return isObject(value) ? 'an object' : `a ${typeof value}`
}
