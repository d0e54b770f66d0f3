import type {
  ErrorResponse,
  MediaType,
  Readable,
  ResponseObjectMap,
  SuccessResponse,
} from 'openapi-typescript-helpers'
import type { Untyped } from './serializers'

/** An operation, a path item or `paths`: anything that may be indexed. */
export type Indexable = Record<string | number, Untyped>

/** The ways to read a successful reply. */
export type ParseAs = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'stream'

type Parsed<Json> = {
  json: Json
  text: string
  // Without the DOM lib, this is not the global `Blob`.
  blob: Awaited<ReturnType<Response['blob']>>
  arrayBuffer: ArrayBuffer
  stream: Response['body']
}

/** The type of `data`: `Json`, unless the call's options have a `parseAs`. */
export type ParseAsResponse<Json, Options> = Options extends { parseAs: ParseAs }
  ? Parsed<Json>[Options['parseAs']]
  : Json

/** What a call resolves to: `data` for a 2xx status, and `error` for any other. */
export type FetchResponse<Op extends Indexable, Options, Media extends MediaType> =
  | {
      data: ParseAsResponse<Readable<SuccessResponse<ResponseObjectMap<Op>, Media>>, Options>
      error?: never
      response: Response
    }
  | {
      data?: never
      error: Readable<ErrorResponse<ResponseObjectMap<Op>, Media>>
      response: Response
    }
