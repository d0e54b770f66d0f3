import { RequestError } from '../core/errors'
import { JSON_TYPE } from '../core/media-types'
import type { Params } from '../core/types/serializers'
import type { Linked } from '../validator/format'
import { DateError, pathText, toTexts } from './convert'
import type { DatesRow } from './table'

/** A call's arguments with each `date` as text. A `date-time` is left for the serializers. */
export function writeDates(
  { parameters = true, body }: DatesRow<Linked>,
  label: string,
  params: Params,
  mediaType = JSON_TYPE,
): Params {
  const schema = {
    allOf: [parameters],
    properties: { body: body?.[mediaType] ?? body?.[''] ?? true },
  }
  try {
    return toTexts(schema, params, 'request', 'date-time') as Params
  } catch (cause) {
    if (!(cause instanceof DateError)) throw cause
    throw new RequestError(`${label} cannot send ${pathText('', cause.path)}: it ${cause.problem}`)
  }
}
