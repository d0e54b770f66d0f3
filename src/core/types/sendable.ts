// What a call takes beyond the document's own types. Each of these goes on the wire as they do.
import type { Bytes } from './body'
import type { MultipartMedia } from './media'

/** A file as React Native names it, which its `FormData` reads from the device. */
interface NativeFile {
  readonly uri: string
  readonly name: string
  readonly type: string
}

type FilePart = Blob | ArrayBuffer | ArrayBufferView | NativeFile

type Whole = Date | Bytes | FormData | URLSearchParams | ((...args: never) => unknown)

/** An object whose optional members may be `undefined`, and whose lists may be readonly, at any depth. */
export type Sendable<T> = { [Key in keyof T]: SendableValue<T[Key]> }

export type SendableValue<T> = T extends string
  ? // The generator marks the strings of `date-time` parameters.
    '~date-time' extends keyof T
    ? T | Date
    : T
  : T extends object
    ? T extends readonly unknown[]
      ? SendableList<T>
      : T extends Whole
        ? T
        : Sendable<T>
    : // Not `T`: under `exactOptionalPropertyTypes`, that one means only "left out".
      T extends undefined
      ? undefined
      : T

type SendableList<T extends readonly unknown[], List = T[number][]> = keyof T extends
  | keyof List
  | `${number}`
  ? List extends T
    ? // Written as `[]`, an array is resolved lazily, which a recursive schema needs.
      readonly SendableValue<T[number]>[]
    : Readonly<Sendable<T>>
  : readonly SendableValue<T[number]>[] & Beside<T, List>

/** The parameters beside a flat call's array body. One may have the name of a method, such as `sort`. */
type Beside<T, List> = {
  [Key in keyof T as Key extends keyof List
    ? List[Key] extends T[Key]
      ? never
      : Key
    : Key]: SendableValue<T[Key]>
}

type Part<T> = T extends Blob ? FilePart : SendableValue<T>

type Field<T> = T extends readonly (infer Item)[]
  ? Blob extends Item
    ? readonly Part<Item>[]
    : SendableValue<T>
  : Part<T>

/** The fields of a multipart body. Only they can be files: anything deeper is written as JSON. */
export type SendableParts<T> = { [Key in keyof T]: Field<T[Key]> }

type Parts<T> = T extends Whole ? T : T extends object ? SendableParts<T> : SendableValue<T>

type MultipartMembers<Args> = {
  [Key in keyof Args]: Key extends 'body'
    ? Blob extends Args[Key]
      ? Field<Args[Key]>
      : Parts<Args[Key]>
    : Field<Args[Key]>
}

// The `infer` defers the work. TypeScript 7 would else expand generic arguments, and never finish.
type MultipartArgs<Args> = Args extends infer Known
  ? Known extends Whole
    ? Known
    : MultipartMembers<Known>
  : never

// Arguments that gain nothing stay as they are, so that messages name their models alone.
type UnlessSame<Args, Wider> = [Wider] extends [Args] ? never : Wider

/** The other forms of an operation's arguments, or `never` when there are none. */
export type OtherForms<Args, Op> = Op extends { mediaType: infer Media }
  ? [Media & MultipartMedia] extends [never]
    ? UnlessSame<Args, SendableValue<Args>>
    : UnlessSame<Args, MultipartArgs<Args>>
  : UnlessSame<Args, SendableValue<Args>>
