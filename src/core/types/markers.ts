// The helpers' own `Readable` and `Writable` take brands, tuples, `Date` and `Blob` apart.
import type { $Read, $Write } from 'openapi-typescript-helpers'
import type { Method } from './document'

type Leaf = string | number | boolean | bigint | Date | Blob | ((...args: never) => unknown)

interface Markers {
  readOnly: $Read<unknown>
  writeOnly: $Write<unknown>
}

type IsMarked<Value, Marker> = [NonNullable<Value>] extends [never]
  ? false
  : 0 extends 1 & Value
    ? false
    : NonNullable<Value> extends Marker
      ? true
      : false

/** An object without its `readOnly` or `writeOnly` properties. Declarations of recursive schemas name it. */
export type Dropping<Kind extends keyof Markers, T> = {
  [Key in keyof T as IsMarked<T[Key], Markers[Kind]> extends true ? never : Key]: Unmarked<
    Kind,
    T[Key]
  >
}

type Unmarked<Kind extends keyof Markers, T> = T extends Leaf
  ? T
  : T extends Markers[keyof Markers]
    ? Unmarked<Kind, T[keyof T & ('$read' | '$write')]>
    : T extends readonly (infer Item)[]
      ? // Written as `[]`, an array is resolved lazily, which a recursive schema needs.
        Item[] extends T
        ? T extends unknown[]
          ? Unmarked<Kind, Item>[]
          : readonly Unmarked<Kind, Item>[]
        : { [Index in keyof T]: Unmarked<Kind, T[Index]> }
      : T extends object
        ? Dropping<Kind, T>
        : T

/** A schema as requests carry it: without its `readOnly` properties. */
export type Writable<T> = Unmarked<'readOnly', T>

/** A schema as responses carry it: without its `writeOnly` properties. */
export type Readable<T> = Unmarked<'writeOnly', T>

// Only schemas hold markers. A mapped type that keeps every key is lazy, where `Dropping` is not.
type ResolveResponses<Responses> = { [Status in keyof Responses]: ResolveReply<Responses[Status]> }
type ResolveReply<Reply> = {
  [Key in keyof Reply]: Key extends 'content' ? ResolveContent<Reply[Key]> : Readable<Reply[Key]>
}
type ResolveContent<Content> = { [Media in keyof Content]: Readable<Content[Media]> }

type ResolveOperation<Op> = {
  [Key in keyof Op]: Key extends 'responses' ? ResolveResponses<Op[Key]> : Writable<Op[Key]>
}

/** Resolves the `$Read` and `$Write` markers of `--read-write-markers`, one operation at a time. */
export type ResolveMarkers<Paths> = {
  [Path in keyof Paths]: {
    [Key in keyof Paths[Path]]: Key extends Method
      ? ResolveOperation<Paths[Path][Key]>
      : Paths[Path][Key]
  }
}
