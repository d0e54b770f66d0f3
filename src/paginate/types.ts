import type { CallOptions } from '../core/types/config'
import type { ApiResponse } from '../core/types/middleware'
import type { AnyOperation, ArgsOf } from '../shared/operation'

/** The part of an operation that paging uses. */
export interface Pageable extends Pick<AnyOperation, 'url' | 'path' | 'method'> {
  (args: never, options?: CallOptions): Promise<ApiResponse<unknown>>
}

export type PageOf<Op extends Pageable> = Awaited<ReturnType<Op>>

type Leaf =
  Date | Blob | FormData | URLSearchParams | ReadableStream | ArrayBuffer | ArrayBufferView

/** The names of an object's values. An array has none but those of `arrayRequestBody`. */
type NamesIn<Holder> = Holder extends Leaf
  ? never
  : Holder extends readonly unknown[]
    ? Exclude<keyof Holder & string, keyof unknown[]>
    : Holder extends object
      ? keyof Holder & string
      : never

// `unknown` asks for any value, which rules out only a group that the operation does not have.
type Takes<Value, Wanted> = [Value] extends [null | undefined]
  ? false
  : unknown extends Wanted
    ? true
    : Wanted extends Value
      ? true
      : false

type PathsIn<
  Holder,
  Wanted,
  Above extends string[] = [],
  Name = NamesIn<Holder>,
> = Above['length'] extends 3
  ? never
  : Holder extends object
    ? Name extends keyof Holder & NamesIn<Holder>
      ?
          | (Takes<Holder[Name], Wanted> extends true
              ? Above extends []
                ? Name
                : readonly [...Above, Name]
              : never)
          | PathsIn<Holder[Name], Wanted, [...Above, Name]>
      : never
    : never

/** One of an operation's arguments: its name, or the names that lead to it, as in `['query', 'after']`. */
export type ArgumentName<Op extends Pageable, Wanted = unknown> = PathsIn<ArgsOf<Op>, Wanted>

type ValueAt<Holder, Name> = Name extends readonly [infer First, ...infer Rest]
  ? ValueAt<ValueAt<Holder, First>, Rest>
  : Name extends readonly []
    ? Holder
    : Holder extends object
      ? Name extends keyof Holder
        ? Holder[Name]
        : never
      : never

type ItemIn<List> = List extends readonly (infer Item)[] ? Item : never

/**
 * The items of a page's data, or of the lists in it. In a call with a wrong argument the compiler
 * infers nothing from `items`, and this keeps the loop's body from failing too.
 */
export type LikelyItem<Data> = Data extends readonly unknown[]
  ? ItemIn<Data>
  : ItemIn<Data[keyof Data]>

export interface WithItems<Page, Item> {
  /** Picks a page's items. `null` and `undefined` count as none. */
  items: (page: Page) => readonly Item[] | null | undefined
}

interface Common<Page, Item> extends Partial<WithItems<Page, Item>> {
  /**
   * Tells whether another page follows, for an API that says so. `false` ends the walk, and
   * `true` carries it past a cursor or a link that has been used.
   */
  hasMore?: ((page: Page) => boolean | null | undefined) | undefined
}

interface ByCursor<Page, Name, Cursor> {
  /** The argument that takes the cursor. */
  cursor: Name
  /** Picks the cursor of the following page. `null`, `undefined` and `''` end the walk. */
  next: (page: Page) => Cursor | null | undefined
}

interface ByNumber<Page, Name, Item> extends WithItems<Page, Item> {
  /** The argument that takes the page number. It starts at the value in the arguments, or at 1. */
  page: Name
}

interface ByOffset<Page, Name, Item> extends WithItems<Page, Item> {
  /** The argument that takes the offset. It starts at the value in the arguments, or at 0. */
  offset: Name
}

interface ByLink<Page> {
  /** `'header'` follows the `next` link of the `Link` header. A function picks a URL from the page. */
  link: 'header' | ((page: Page) => string | null | undefined)
}

type Only<Way> = Way & {
  [Key in Exclude<'cursor' | 'next' | 'page' | 'offset' | 'link', keyof Way>]?: undefined
}

type Ways<Page, Item, CursorName, Cursor, NumberName> = Common<Page, Item> &
  (
    | Only<ByCursor<Page, CursorName, Cursor>>
    | Only<ByNumber<Page, NumberName, Item>>
    | Only<ByOffset<Page, NumberName, Item>>
    | Only<ByLink<Page>>
  )

/** How an operation gets from one page to the next: by `cursor`, `page`, `offset` or `link`. */
export type Paging<Op extends Pageable, Item = unknown, CursorName = ArgumentName<Op>> = Ways<
  PageOf<Op>,
  Item,
  CursorName,
  ValueAt<ArgsOf<Op>, CursorName>,
  ArgumentName<Op, number>
>

// The run time is the same for every operation, and sees it through the types below.

export type Page = ApiResponse<unknown>

export type Name = string | readonly string[]

export type AnyPaging = Ways<Page, unknown, Name, unknown, Name>

/** The arguments and options of one call. */
export interface PageRequest {
  args: unknown
  options: CallOptions | undefined
}

/** One walk through the pages. */
export interface Walk {
  first: PageRequest
  /**
   * Reads a page before its consumer can change it. The function that it gives runs once the
   * following page is wanted, and gives that page's request, or `undefined` at the end.
   * `isMorePromised` says that the page has announced another.
   */
  after(page: Page, isMorePromised: boolean): () => PageRequest | undefined
}
