import type { DocumentContract } from '../contract/document'
import type { InputOf, OutputOf } from '../contract/schema'
import type { Bytes } from '../core/types/body'
import type {
  Empty,
  IsBodyRequired,
  Member,
  ParametersIn,
  RequestContent,
  ResponseContent,
  ResponsesOf,
} from '../core/types/document'
import type { FormMedia, JsonMedia, MultipartMedia, Nameable, TextMedia } from '../core/types/media'
import type { StatusOf, SuccessKey, SuccessStatus } from '../core/types/status'

type HeaderRecord = Record<string, string | readonly string[] | undefined>

/** A reply's headers. An array sends one line for each value, as `set-cookie` needs. */
export type ReplyHeaders = Headers | HeaderRecord

type Repeatable<Value> = Value | Value[]

type Fields<Declared, Value> = unknown extends Declared
  ? Record<string, Repeatable<Value> | undefined>
  : { [Name in keyof Declared]?: Repeatable<Value> }

type Parameters<Op, Location> = [ParametersIn<Op, Location>] extends [never]
  ? Empty
  : ParametersIn<Op, Location>

type Received<Content, Media = keyof Content> = Media extends keyof Content
  ? Media extends JsonMedia
    ? Content[Media]
    : Media extends FormMedia
      ? Fields<Content[Media], string>
      : Media extends MultipartMedia
        ? Fields<Content[Media], string | File>
        : Media extends TextMedia
          ? string
          : Blob
  : never

interface DocumentInput<Op> {
  path: Record<keyof Parameters<Op, 'path'>, string>
  query: Fields<Parameters<Op, 'query'>, string>
  header: { [Name in keyof Parameters<Op, 'header'> as Lowercase<Name & string>]?: string }
  body: [RequestContent<Op>] extends [never]
    ? unknown
    : Received<RequestContent<Op>> | (IsBodyRequired<Op> extends true ? never : undefined)
  request: Request
}

type Parsed<Content, Media = keyof Content> = Media extends keyof Content
  ? Media extends JsonMedia | FormMedia | MultipartMedia
    ? Content[Media]
    : Media extends TextMedia
      ? string
      : Blob
  : never

type InAnyCase<Values> = Values & {
  [Name in keyof Values as Lowercase<Name & string>]: Values[Name]
}

/** The input of a generated contract, which has been read and checked as the document says. */
export interface CheckedInput<Op> {
  path: Parameters<Op, 'path'>
  query: Parameters<Op, 'query'>
  header: InAnyCase<Parameters<Op, 'header'>>
  cookie: Parameters<Op, 'cookie'>
  body: [RequestContent<Op>] extends [never]
    ? unknown
    : Parsed<RequestContent<Op>> | (IsBodyRequired<Op> extends true ? never : undefined)
  request: Request
}

export type Statuses<Key, AllKeys> =
  | StatusOf<Key, AllKeys>
  | (Key extends 'default'
      ? [AllKeys & SuccessKey] extends [never]
        ? SuccessStatus
        : never
      : never)

type EmptyReply<Status> = { status: Status; body?: undefined; headers?: ReplyHeaders }

type JsonReply<Status, Body> = undefined extends Body
  ? { status: Status; body?: Body; headers?: ReplyHeaders }
  : { status: Status; body: Body; headers?: ReplyHeaders }

// Types are gone at run time, so a body that is not JSON has to name its media type.
type ContentReply<Status, Content, Media = keyof Content> = Media extends JsonMedia
  ? JsonReply<Status, Content[Media & keyof Content]>
  : {
      status: Status
      body: string | Bytes
      headers: HeaderRecord & { 'content-type': Nameable<Media> | `${Media & string};${string}` }
    }

export type DocumentReply<Responses, Key = keyof Responses> = Key extends keyof Responses
  ? [ResponseContent<Responses[Key]>] extends [never]
    ? EmptyReply<Statuses<Key, keyof Responses>>
    : ContentReply<Statuses<Key, keyof Responses>, ResponseContent<Responses[Key]>>
  : never

type Checked<Entry, Part, Unchecked> = Part extends keyof Entry ? OutputOf<Entry[Part]> : Unchecked

type VariablesOf<Key> = Key extends `${string}{${infer Name}}${infer Rest}`
  ? Name | VariablesOf<Rest>
  : never

interface ContractInput<Entry, Key> {
  path: Checked<Entry, 'path', Record<VariablesOf<Key>, string>>
  query: Checked<Entry, 'query', Fields<unknown, string>>
  header: Checked<Entry, 'header', Record<string, string | undefined>>
  body: Checked<Entry, 'body', unknown>
  request: Request
}

type SchemasOf<Entry> = (Entry extends { responses: infer Schemas } ? Schemas : Empty) &
  (Entry extends { response: infer Schema } ? { 200: Schema } : Empty)

type SchemaReply<Schemas, Key = keyof Schemas> = Key extends keyof Schemas
  ? Schemas[Key] extends null
    ? EmptyReply<Statuses<Key, keyof Schemas>>
    : JsonReply<Statuses<Key, keyof Schemas>, InputOf<Schemas[Key]>>
  : never

type ContractReply<Entry> = [keyof SchemasOf<Entry>] extends [never]
  ? JsonReply<number, unknown>
  : SchemaReply<SchemasOf<Entry>>

export type OperationAt<Paths, Key> = Key extends `${infer Method} ${infer Path}`
  ? Method extends Uppercase<Method>
    ? Member<Member<Paths, Path>, Lowercase<Method>>
    : never
  : never

export type NoSuchRoute<Key> = `The API has no route '${Key & string}'`

type OperationHandler<Op, Key, Input> = [Op] extends [never]
  ? NoSuchRoute<Key>
  : (input: Input) => DocumentReply<ResponsesOf<Op>> | Promise<DocumentReply<ResponsesOf<Op>>>

type PathsIn<Api> = Api extends DocumentContract<infer Paths> ? Paths : never

/** The handler of one route, such as `'GET /users/{id}'`, of a `paths` type or a contract. */
export type Handler<Api, Key> = Key extends keyof Api & `${string} /${string}`
  ? (
      input: ContractInput<Api[Key], Key>,
    ) => ContractReply<Api[Key]> | Promise<ContractReply<Api[Key]>>
  : '~routes' extends keyof Api
    ? OperationHandler<
        OperationAt<PathsIn<Api>, Key>,
        Key,
        CheckedInput<OperationAt<PathsIn<Api>, Key>>
      >
    : OperationHandler<OperationAt<Api, Key>, Key, DocumentInput<OperationAt<Api, Key>>>

/** Handlers for the routes that `Keys` names. No other route of the API is looked at. */
export type Handlers<Api, Keys extends string> = { [Key in Keys]: Handler<Api, Key> }

/** One handler on web-standard parts, ready for a host framework. */
export interface Route {
  /** In upper case. */
  readonly method: string
  /** The path template, as the API spells it. */
  readonly path: string
  /** A wider pattern for the host's router: `:p1` stands for each segment that is not plain text. */
  readonly pattern: string
  /** Whether the method and the end of the URL's path fit this route. HEAD fits a GET route. */
  matches(method: string, pathname: string): boolean
  /** Answers a request that matches. `parsed` holds a body that the host has already read. */
  handle(request: Request, parsed?: { body: unknown }): Promise<Response>
}
