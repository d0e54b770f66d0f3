import { isForm, isJson, isMultipart, isText, JSON_TYPE } from '../../media-types.js'
import { type JsonObject, member } from '../document/openapi/json.js'
import { dereference, entriesOf } from '../document/openapi/operations.js'
import { hasFileField, isBinary } from './schemas.js'

export interface Media {
  type: string
  object: JsonObject
}

/** The media types of a request body or a response, less keys that are not one. */
export const mediaOf = (document: JsonObject, holder: unknown): Media[] =>
  entriesOf(dereference(document, holder).content)
    .filter(([type]) => /^[\w.+*-]+\/[ -~]+$/.test(type))
    .map(([type, object]) => ({ type, object: dereference(document, object) }))

function firstBy(media: Media[], preferences: ((media: Media) => boolean)[]): Media | undefined {
  return preferences.map((isPreferred) => media.find(isPreferred)).find(Boolean) ?? media[0]
}

const isPlainJson = ({ type }: Media): boolean => type === JSON_TYPE
const isNamedJson = ({ type }: Media): boolean => isJson(type) && !type.includes('*')
const isAnyJson = ({ type }: Media): boolean => isJson(type) || type === 'application/*'

/** Such as `applicationjson`. The types know the body by this key alone, so it has to be used. */
const misspeltType = (document: JsonObject, operation: JsonObject): string | undefined =>
  entriesOf(dereference(document, operation.requestBody).content)
    .map(([type]) => type)
    .find((type) => /^[ -~]+$/.test(type))

/** The media type that a body is sent as unless the call names another. */
export function chooseRequestMedia(
  document: JsonObject,
  operation: JsonObject,
): string | undefined {
  const chosen = firstBy(mediaOf(document, operation.requestBody), [
    // Nothing else can carry a file.
    ({ type, object }) => isMultipart(type) && hasFileField(document, object.schema),
    isPlainJson,
    isNamedJson,
    ({ type }) => isForm(type),
    ({ type }) => isMultipart(type),
    isAnyJson,
  ])
  if (!chosen) return misspeltType(document, operation)
  if (chosen.type !== 'application/*') return chosen.type
  return isBinary(document, chosen.object.schema) ? 'application/octet-stream' : JSON_TYPE
}

export interface Acceptance {
  accept: string
  /** The first media type of `accept`, which decides the parsing and the types. */
  first: string
  /** A file that `first` would have parsed. */
  binary: boolean
}

/** What to ask for: the best media type of each success, or of each error when they have none. */
export function chooseAccept(document: JsonObject, operation: JsonObject): Acceptance {
  const statuses = entriesOf(operation.responses).map(([status]) => status)
  const successes = statuses.filter((status) => status.startsWith('2'))
  const preferences = [isPlainJson, isNamedJson, isAnyJson]
  const bestOf = (listed: string[]): Media[] =>
    listed.flatMap(
      (status) =>
        firstBy(mediaOf(document, member(operation.responses, status)), preferences) ?? [],
    )

  const bodies = bestOf(successes.length > 0 ? successes : ['default'])
  const best = firstBy(bodies.length > 0 ? bodies : bestOf(statuses), preferences)
  // Left open, it would take what the other operations share, which this one may not offer.
  if (!best) return { accept: JSON_TYPE, first: JSON_TYPE, binary: false }

  const isFile =
    bodies.length > 0 && bodies.every(({ object }) => isBinary(document, object.schema))
  // A wildcard with a schema is how several frameworks describe JSON.
  const typeOf = (media: Media): string =>
    isAnyJson(media) && !isNamedJson(media) && !isFile ? JSON_TYPE : media.type
  const first = typeOf(best)
  return {
    accept: [...new Set([first, ...bodies.map(typeOf)])].join(', '),
    first,
    binary: isFile && (isJson(first) || isText(first)),
  }
}
