import { isForm, isJson, isMultipart, isText, JSON_TYPE } from '../../core/media-types'
import type { Media, Operation, Reply } from './operations'
import { hasFileField, isBinary } from './outline'

/** Leaves out the keys that are no media type. */
export const wellFormed = (media: Media[]): Media[] =>
  media.filter(({ type }) => /^[\w.+*-]+\/[ -~]+$/.test(type))

function firstBy(media: Media[], preferences: ((media: Media) => boolean)[]): Media | undefined {
  return preferences.map((isPreferred) => media.find(isPreferred)).find(Boolean) ?? media[0]
}

const isPlainJson = ({ type }: Media): boolean => type === JSON_TYPE
const isNamedJson = ({ type }: Media): boolean => isJson(type) && !type.includes('*')
export const isAnyJson = ({ type }: Media): boolean => isJson(type) || type === 'application/*'

const JSON_FIRST = [isPlainJson, isNamedJson, isAnyJson]

/** The body's JSON form, if the operation names one. */
export const jsonOffer = ({ body }: Operation): Media | undefined =>
  body.media.find(isPlainJson) ?? wellFormed(body.media).find(isNamedJson)

/** The body that a call fills in, unless it names another media type. */
export function chooseRequestMedia({ body }: Operation): Media | undefined {
  const chosen = firstBy(wellFormed(body.media), [
    // Nothing else can carry a file.
    ({ type, schema }) => isMultipart(type) && hasFileField(schema),
    isPlainJson,
    isNamedJson,
    ({ type }) => isForm(type),
    ({ type }) => isMultipart(type),
    isAnyJson,
  ])
  // Such as `applicationjson`. The types know the body by this key alone, so it has to be used.
  if (!chosen) return body.media.find(({ type }) => /^[ -~]+$/.test(type))
  if (chosen.type !== 'application/*') return chosen
  return { ...chosen, type: isBinary(chosen.schema) ? 'application/octet-stream' : JSON_TYPE }
}

/** The body of a reply that the client asks for. */
export const chooseReplyMedia = ({ media }: Reply): Media | undefined =>
  firstBy(wellFormed(media), JSON_FIRST)

/** The replies that describe a success. `default` does so only when nothing else does. */
export function successesOf({ replies }: Operation): Reply[] {
  const successes = replies.filter(({ status }) => status.startsWith('2'))
  return successes.length > 0 ? successes : replies.filter(({ status }) => status === 'default')
}

export interface Acceptance {
  accept: string
  /** The first media type of `accept`, which decides the parsing and the types. */
  first: string
  /** A file that `first` would have parsed. */
  binary: boolean
}

/** What to ask for: the best media type of each success, or of each error when they have none. */
export function chooseAccept(operation: Operation): Acceptance {
  const bestOf = (replies: Reply[]): Media[] =>
    replies.flatMap((reply) => chooseReplyMedia(reply) ?? [])

  const bodies = bestOf(successesOf(operation))
  const best = firstBy(bodies.length > 0 ? bodies : bestOf(operation.replies), JSON_FIRST)
  // Left open, it would take what the other operations share, which this one may not offer.
  if (!best) return { accept: JSON_TYPE, first: JSON_TYPE, binary: false }

  const isFile = bodies.length > 0 && bodies.every(({ schema }) => isBinary(schema))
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
