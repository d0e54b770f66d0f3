import type { RequestContent } from './document'
import type {
  ContentFor,
  FormMedia,
  JsonMedia,
  MultipartMedia,
  PlainJsonMedia,
  SequenceMedia,
} from './media'
import type { NeedsMediaType, Problem } from './problem'

/** Bodies that are sent as they are. */
export type Bytes = Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>

// Plain openapi-typescript output types a file as `string`.
type Part<Value> = Value extends string
  ? string extends Value
    ? Value | Blob
    : Value
  : Value extends readonly (infer Item)[]
    ? readonly (string extends Item ? Item | Blob : Item)[]
    : Value

/** A multipart body, whose string fields also take a `Blob`. */
export type Multipart<Fields> = { [Name in keyof Fields]: Part<Fields[Name]> }

type Encodable<Declared, Media> = Media extends JsonMedia
  ? Declared
  : Media extends FormMedia
    ? Declared | URLSearchParams
    : Media extends MultipartMedia
      ? (unknown extends Declared ? Record<string, unknown> : Multipart<Declared>) | FormData
      :
          | Bytes
          | (unknown extends Declared
              ? string
              : Declared extends string
                ? Declared
                : Declared | string)

type PlainJsonBody<Content> = 'application/json' extends keyof Content
  ? Content['application/json']
  : [keyof Content & PlainJsonMedia] extends [never]
    ? Problem<NeedsMediaType<keyof Content>>
    : Content[keyof Content & PlainJsonMedia]

// A generated client records a media type on each operation that has no plain JSON body.
type LacksHints<Op> = Op extends { mediaType: unknown }
  ? false
  : [keyof RequestContent<Op> & JsonMedia] extends [never]
    ? true
    : false

/** What naming a media type records. Only hints can write a list as JSON Lines or `json-seq`. */
export type Sending<Op, Media> = [Media, LacksHints<Op>] extends [SequenceMedia, true]
  ? { mediaType: Media; isVerbatim: true }
  : { mediaType: Media }

/** What a call may pass as its body: `never` with no body, a `Problem` with no media type. */
export type BodyArgument<Op, Content = RequestContent<Op>> = [Content] extends [never]
  ? never
  : Op extends { mediaType: infer Media }
    ? Op extends { isVerbatim: true }
      ? Bytes | string
      : Encodable<ContentFor<Content, Media>, Media>
    : PlainJsonBody<Content>

/** An operation's request body: the chosen one, else the JSON one, else any that it declares. */
export type RequestBody<Op> = [BodyArgument<Op>] extends [Problem<string>]
  ? RequestContent<Op>[keyof RequestContent<Op>]
  : BodyArgument<Op>
