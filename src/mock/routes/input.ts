// Reads a request into the document's types, as far as it can. It refuses nothing.
import type { DocumentRoute } from '../../contract/document'
import type { JsonCodec, ParameterLocation } from '../../core/types/serializers'
import { DateError, toDates } from '../../dates/convert'
import { type Read, readDocumentBody, rootOf } from '../../server/document-body'
import { LOCATIONS, readParameters } from '../../server/document-parameters'
import { anyCase, UnsupportedBody } from '../../server/read'

export interface Arrival {
  route: DocumentRoute
  /** The template. */
  path: string
  request: Request
  /** Still escaped. */
  variables: [string, string][]
  parse: JsonCodec['parse']
}

function dataOf(read: Read): unknown {
  if ('issues' in read) return undefined
  try {
    return toDates(rootOf(read.schema), read.value, 'request')
  } catch (error) {
    if (error instanceof DateError) return read.value
    throw error
  }
}

export const parametersOf = (
  arrival: Arrival,
  location: ParameterLocation,
): Record<string, unknown> =>
  (dataOf(readParameters(arrival.route, location, arrival)) ?? {}) as Record<string, unknown>

export async function inputOf(
  arrival: Arrival,
  parsed: { body: unknown } | undefined,
): Promise<object> {
  const { route, request, parse } = arrival
  const groups = LOCATIONS.map((location) => {
    const values = parametersOf(arrival, location)
    return [location, location === 'header' ? anyCase(values) : values]
  })
  const body = await readDocumentBody(route, request, parsed, parse).then(
    dataOf,
    (error: unknown) => {
      if (!(error instanceof UnsupportedBody)) throw error
    },
  )
  return { ...Object.fromEntries(groups), body, request }
}
