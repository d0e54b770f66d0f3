/** Runs the user's `patch` function on a document that has been parsed and no more. */
import { GenerateError, messageOf } from '../../error'
import type { ApiConfig } from '../../options'
import { isObject, type JsonObject, member } from '../openapi/json'
import { toData } from './data'
import { exactValueAt } from './exact-values'
import type { Source } from './reader'
import { type Place, placeOfMember, topOf } from './resolver'

/** A copy whose listed integers are exact, since a patch may move them from their place in the text. */
function draftOf(place: Place): unknown {
  const { keys, value } = place
  const isListed = /^(enum|const)$/.test(keys.at(-1) ?? '') && keys.at(-2) !== 'properties'
  if (isListed) return structuredClone(exactValueAt(place))
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.keys(value).map((key) => [key, draftOf(placeOfMember(place, key))])
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

const isDocument = (value: unknown): boolean =>
  isObject(value) && (member(value, 'openapi') ?? member(value, 'swagger')) !== undefined

export async function patched(
  source: Source,
  patch: NonNullable<ApiConfig['patch']>,
): Promise<Source> {
  // Plain text is better refused as no document than by whatever the function trips on.
  if (typeof source.value !== 'object' || source.value === null) return source

  const draft = draftOf(topOf(source)) as JsonObject
  let answer: unknown
  try {
    answer = await patch(draft)
  } catch (cause) {
    throw new GenerateError(`patch failed on ${source.name}: ${messageOf(cause)}`, { cause })
  }
  if (answer !== undefined && answer !== draft && !isDocument(answer)) {
    throw new GenerateError(
      'patch returned something other than an OpenAPI document. Return the whole document, or nothing.',
    )
  }
  const value = toData(answer ?? draft, 'patch left')
  return { ...source, value, exactValue: () => value }
}
