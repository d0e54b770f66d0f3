import type { ResponseContent, ResponsesOf } from '../core/types/document'
import type { SuccessKey } from '../core/types/status'
import type { ArgsAnd, ArgsOf, OpOf } from '../shared/operation'
import type { EventsOptions, TextChoice } from './options'

/** One server-sent event. */
export interface ServerEvent<Data = unknown, Name = string> {
  /** The event's name, or `message` when it has none. */
  readonly event: Name
  readonly data: Data
  /** The latest id that the server has sent, with this event or an earlier one. */
  readonly id: string | undefined
}

// The type-level twin of media.ts.
type EventsMedia = `text/event-stream${string}`
type LinesMedia =
  `${string}${'ndjson' | 'jsonl' | 'json-lines' | 'json-seq' | 'stream+json'}${string}`

type SuccessKeys<Responses> = [keyof Responses & SuccessKey] extends [never]
  ? keyof Responses & 'default'
  : keyof Responses & SuccessKey

type BodyIn<Content, Media> = Content extends unknown ? Content[keyof Content & Media] : never

type Asked<Op, Media> = Op extends { accept: infer Chosen extends Media } ? Chosen : Media

type OrUnknown<T> = [T] extends [never] ? unknown : T

/** What the successes declare under these media types, or `unknown`. */
type Declared<Op, Media, Responses = ResponsesOf<Op>> = OrUnknown<
  BodyIn<ResponseContent<Responses[SuccessKeys<Responses>]>, Asked<Op, Media>>
>

// An array is the standard's model of the whole stream. A string or a file describes only its bytes.
type Line<Body> = Body extends readonly (infer Item)[]
  ? Item
  : Body extends Blob
    ? unknown
    : Body extends string
      ? string extends Body
        ? unknown
        : Body
      : Body

/** What `lines` yields for an operation: `LineOf<typeof op>`. */
export type LineOf<Operation> = Line<Declared<OpOf<Operation>, LinesMedia>>

interface Described<Name, Data> {
  name: Name
  data: Data
}

type IsWholeEvent<Item> = Item extends unknown
  ? 'data' extends keyof Item
    ? keyof Item extends 'event' | 'data' | 'id' | 'retry'
      ? true
      : false
    : false
  : never

type NameOf<Item> = 'event' extends keyof Item
  ? (Item['event'] & string) | (undefined extends Item['event'] ? 'message' : never)
  : string

type WholeEvent<Item> = Item extends unknown
  ? Described<NameOf<Item>, Exclude<Item['data' & keyof Item], undefined>>
  : never

/** Each kind of event that the document describes. */
type Kinds<Body> = [Body] extends [readonly (infer Item)[]]
  ? IsWholeEvent<Item> extends true
    ? WholeEvent<Item>
    : // Documents use an array both for the whole stream and for the data of one event.
      Described<string, Item | Body>
  : Described<string, [Body] extends [Blob] ? unknown : Body>

type WithoutSentinel<Kind> =
  Kind extends Described<infer Name, infer Data>
    ? [Data] extends ['[DONE]']
      ? never
      : Described<Name, Exclude<Data, '[DONE]'>>
    : never

type KindsOf<Operation> = WithoutSentinel<Kinds<Declared<OpOf<Operation>, EventsMedia>>>

type IsText<Data> = [Extract<Data, string>] extends [never] ? false : true

type DeclaresText<Kind> = Kind extends { data: infer Data } ? IsText<Data> : never

/** Whether data is parsed is decided at run time, so where the document declares text the call must say. */
export type EventsArgs<Operation, Text extends TextChoice> =
  true extends DeclaresText<KindsOf<Operation>>
    ? [args: ArgsOf<Operation>, optionsWithText: EventsOptions<Text> & { text: Text }]
    : ArgsAnd<Operation, EventsOptions<Text>>

// A string in the document says nothing of the JSON that it may hold.
type Parsed<Kind, Skipped> =
  Kind extends Described<infer Name, infer Data>
    ? [Name] extends [Skipped]
      ? never
      : ServerEvent<IsText<Data> extends true ? unknown : Data, Exclude<Name, Skipped>>
    : never

// Only a tuple is sure to hold each name that its type mentions.
type SurelyListed<Names> = Names extends readonly [infer First, ...infer Others]
  ? (string extends First ? never : First) | SurelyListed<Others>
  : never

type Unparsed<Name> = [Name] extends [never] ? never : ServerEvent<string, Name>

type NamesIn<Kind> = Kind extends { name: infer Name } ? Name : never

/** What `events` yields for an operation, given its `text` option: `EventOf<typeof op>`. */
export type EventOf<Operation, Text extends TextChoice = false> = Text extends readonly string[]
  ? Parsed<KindsOf<Operation>, SurelyListed<Text>> | Unparsed<Text[number]>
  : Text extends true
    ? ServerEvent<string, NamesIn<KindsOf<Operation>>>
    : Parsed<KindsOf<Operation>, never>
