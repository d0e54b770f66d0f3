import type { Empty, ResponsesOf } from '../core/types/document'
import type {
  CheckedInput,
  DocumentReply,
  NoSuchRoute,
  OperationAt,
  Route,
  Statuses,
} from '../server/types'

export interface SeedOptions {
  /** Another seed gives other data. The default is 0. */
  seed?: string | number | undefined
}

type Whole = readonly unknown[] | Date | Blob

/** Some properties of an object, or all of any other value. */
export type Overrides<Model> = Model extends Whole
  ? Model
  : Model extends object
    ? { [Name in keyof Model]?: Model[Name] }
    : Model

/** Makes a valid value of a model, and lays `overrides` over it. */
export type ModelMock<Model> = (overrides?: Overrides<Model>, options?: SeedOptions) => Model

/** Stands for the mock reply with a status. A handler returns it. */
export interface MockedReply {
  readonly '~mocked': number | undefined
}

type StatusIn<Responses, Key = keyof Responses> = Key extends unknown
  ? Statuses<Key, keyof Responses>
  : never

type Mocking<Responses> = {
  /** The mock reply with a declared status, or else the usual one. */
  mock(status?: StatusIn<Responses>): MockedReply
}

type Answer<Responses> = DocumentReply<Responses> | MockedReply

type Replacement<Op, Key> = [Op] extends [never]
  ? NoSuchRoute<Key>
  :
      | StatusIn<ResponsesOf<Op>>
      | ((
          input: CheckedInput<Op> & Mocking<ResponsesOf<Op>>,
        ) => Answer<ResponsesOf<Op>> | Promise<Answer<ResponsesOf<Op>>>)

export interface MockOptions<Paths = Empty, Keys extends string = never> extends SeedOptions {
  /** By `'METHOD /template'`: a handler of your own, or the declared status to answer with. */
  handlers?: { [Key in Keys]: Replacement<OperationAt<Paths, Key>, Key> } | undefined
}

export interface MockFetchOptions<Paths = Empty, Keys extends string = never>
  extends MockOptions<Paths, Keys> {
  /** Answers only below this URL's path. Without it, any text may come before a route's path. */
  baseUrl?: string | undefined
}

/** The type of a generated `mockRoutes`. */
export type MockRoutes<Paths> = <Keys extends string = never>(
  options?: MockOptions<Paths, Keys>,
) => Route[]

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

/** The type of a generated `mockFetch`. */
export type MockFetch<Paths> = <Keys extends string = never>(
  options?: MockFetchOptions<Paths, Keys>,
) => Fetch
