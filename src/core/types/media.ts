// The type-level twin of ../media-types.ts: the two must sort media types alike.

type WithParameters<Essence extends string> = Essence | `${Essence};${string}`

export type JsonMedia = WithParameters<`${string}/json` | `${string}+json` | '*/*'>
export type TextMedia = `text/${string}` | WithParameters<`${string}/xml` | `${string}+xml`>
export type FormMedia = WithParameters<'application/x-www-form-urlencoded'>
export type MultipartMedia = WithParameters<'multipart/form-data'>
export type SequenceMedia =
  `${string}${'ndjson' | 'ldjson' | 'jsonl' | 'json-lines' | 'stream+json' | 'json-seq'}${string}`

/** The declared media types that a request labelled `application/json` satisfies. */
export type PlainJsonMedia = WithParameters<'application/json' | 'application/*' | '*/*'>

/** What may be named for the declared media types: `image/*` admits `image/png`. */
export type Nameable<Declared> = Declared extends '*/*'
  ? `${string}/${string}`
  : Declared extends `${infer Type}/*`
    ? `${Type}/${string}`
    : Declared & string

/** The entry of `Content` that a named media type falls under. */
export type ContentFor<Content, Media> = Media extends keyof Content
  ? Content[Media]
  : Content[keyof Content &
      ('*/*' | (Media extends `${infer Type}/${string}` ? `${Type}/*` : never))]

/**
 * Records a choice (`mediaType`, `accept`) on an operation's type. A generated client records its
 * hints under the same keys, so one set of types serves both.
 * The condition makes the result anonymous, so that declarations need not import this name.
 */
export type Choose<Op, Choice> = [Op] extends [unknown] ? Omit<Op, keyof Choice> & Choice : never
