// The type of a reply's `data`, from its status, its content and the way that it is read.
import type { ResponseContent } from './document'
import type { JsonMedia, TextMedia } from './media'
import type { ParsedAs } from './parse-as'

type Asked<Accept, As> = As extends 'json'
  ? [Accept] extends [JsonMedia]
    ? Accept
    : 'application/json'
  : Accept

/** Folds everything that decides a body's type into one key, once per operation. */
export type Reading<Op, As> = Op extends { method: 'head' }
  ? 'nothing'
  : As extends keyof ParsedAs
    ? As
    : Op extends { accept: unknown }
      ? Asked<Op['accept'], As>
      : 'application/json'

type Unparsed<Media> = Media extends TextMedia ? string : Blob

type JsonIn<Content, Accept> = Accept extends keyof Content
  ? Content[Accept]
  : [keyof Content & JsonMedia] extends [never]
    ? unknown
    : Content[keyof Content & JsonMedia]

export type SuccessData<Key, Content, Read, As = 'declared'> = Key extends 204 | 205
  ? undefined
  : Read extends 'nothing'
    ? undefined
    : Read extends keyof ParsedAs
      ? ParsedAs[Read]
      : [Content] extends [never]
        ? As extends 'json'
          ? unknown
          : undefined
        : Read extends JsonMedia
          ? JsonIn<Content, Read>
          : Unparsed<Read>

// Documents often declare an error status and leave out the body that it has, hence `unknown`.
type FailureIn<Content, Read> = [Content] extends [never]
  ? unknown
  : Read extends JsonMedia
    ? JsonIn<Content, Read>
    : Read extends keyof Content
      ? Unparsed<Read>
      : JsonIn<Content, 'application/json'>

// A short way to what `FailureIn` gives. Most replies take it, which saves up to a tenth of a call.
type JsonFailure<Reply> = [Reply] extends [never]
  ? unknown
  : Reply extends { content: { 'application/json': unknown } }
    ? Reply['content']['application/json']
    : FailureIn<ResponseContent<Reply>, 'application/json'>

export type FailureData<Key, Reply, Read> = Key extends 304
  ? undefined
  : Read extends 'application/json'
    ? JsonFailure<Reply>
    : Read extends 'nothing'
      ? undefined
      : FailureIn<ResponseContent<Reply>, Read>
