import type { ParseAs } from './parse-as'
import type {
  JsonCodec,
  ParameterLocation,
  ParameterStyle,
  Params,
  QueryDefaults,
} from './serializers'

/** Alternatives, of which one must be met. Each maps the schemes that it needs to their scopes. */
export type SecurityRequirements = readonly Readonly<Record<string, readonly string[]>>[]

/** How a security scheme carries its credential. */
export type SecurityScheme =
  | { readonly type: 'apiKey'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
  | { readonly type: 'http' /** In lower case. */; readonly scheme: string }
  | { readonly type: 'oauth2' | 'openIdConnect' | 'mutualTLS' }

/** A style, or for a parameter that is declared by `content`, the way to its text. */
export interface HintedStyle extends ParameterStyle {
  /** Gives `undefined` for a value that is left out. */
  toText?: ((value: unknown) => unknown) | undefined
}

/** What reading a reply needs to know of its operation. */
export interface Reading {
  /** Names the operation in messages: `GET /pet/{petId}`. */
  label: string
  /** The method as it goes on the wire. */
  method: string
  accept?: string | undefined
  /** How a success is read when the call does not say. */
  parseAs: ParseAs
  json: JsonCodec
}

/** What the client asks of an operation's hints. Their stored form is not its concern. */
export interface OperationHints {
  server?: string | undefined
  mediaType?: string | undefined
  accept?: string | undefined
  /** Whether a success is a file, whatever `accept` suggests. */
  binary?: boolean | undefined
  security?: SecurityRequirements | undefined
  securitySchemes?: Readonly<Record<string, SecurityScheme>> | undefined
  /** `defaults` are the call's own for the query, which hold where the document is silent. */
  styleOf?(
    location: ParameterLocation,
    name: string,
    value: unknown,
    defaults?: QueryDefaults,
  ): HintedStyle | undefined
  /** Gives `undefined` for a body that the client's own encoding suits. */
  encodeBody?(body: unknown, mediaType: string): RequestInit['body']
  /** Takes the place of the client's own reading. `asked` is the call's `parseAs`. */
  parse?(operation: Reading, response: Response, asked: ParseAs | undefined): Promise<unknown>
  /** Gives what to encode in the place of a call's arguments, which it leaves as they are. */
  prepare?(params: Params, operation: { label: string; mediaType: string | undefined }): Params
  /** Gives a stream's item as its type has it, or throws what `refuse` makes of the problem. */
  readItem?(reader: 'events' | 'lines', item: unknown, refuse: (problem: string) => Error): unknown
}

/** A document's hints, ready for the `hints` setting. Get them from `readHints`. */
export type Hints = (path: string, method: string, json: JsonCodec) => OperationHints
