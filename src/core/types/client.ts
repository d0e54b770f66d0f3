import type { BodyArgument, Sending } from './body'
import type { Supplied } from './bound'
import type { FetcherConfig } from './config'
import type {
  IsBodyRequired,
  KeysOf,
  MethodsOf,
  ParametersIn,
  RequestContent,
  ResponseContent,
  ResponsesOf,
} from './document'
import type { CreateFlat } from './flat'
import type { GroupedInput } from './grouped'
import type { Choose, Nameable } from './media'
import type { Middleware } from './middleware'
import type { Operation, SafeCall } from './operation'
import type { Problem } from './problem'
import type { ParameterLocation, ParameterStyle, Params } from './serializers'

/** A client for the API that `Paths` describes. `Bound` is what `with()` has supplied. */
export interface Client<in out Paths, in out Bound = never> {
  /** Replaces what earlier `configure` and `use` calls set. What `for` was given stays underneath. */
  configure(config: FetcherConfig): void
  /** Adds middleware, inside what is already there. */
  use(...middleware: Middleware[]): void
  /** Removes middleware. A call in flight keeps the chain that it started with. */
  eject(...middleware: Middleware[]): void
  /** A derived client that supplies these values, which become optional in its calls. */
  with<const Values extends Omit<Params, 'body'>>(
    values: Values & Record<Exclude<keyof Values, ParameterLocation>, never>,
    config?: FetcherConfig,
  ): Client<Paths, Bound | Supplied<Values>>
  /** Picks a path of the document. */
  path<Path extends keyof Paths>(path: Path): PathItem<Paths[Path], Bound>
}

export type OperationAt<Item, M extends keyof Item> = M extends 'head'
  ? NonNullable<Item[M]> & { method: 'head' }
  : NonNullable<Item[M]>

/** A path, waiting for its method. */
export interface PathItem<in out Item, in out Bound> {
  /** Picks one of the path's methods. */
  method<M extends MethodsOf<Item>>(method: M): Endpoint<OperationAt<Item, M>, M, Bound>
  /** Picks a method, and the media type that its body is typed and encoded as. */
  method<M extends MethodsOf<Item>, Media extends RequestMedia<NonNullable<Item[M]>>>(
    method: M,
    mediaType: Media,
  ): Endpoint<Choose<OperationAt<Item, M>, Sending<OperationAt<Item, M>, Media>>, M, Bound>
}

type RequestMedia<Op> = Nameable<KeysOf<RequestContent<Op>>>

type ResponseMedia<Op> = Nameable<KeysOf<ResponseContent<ResponsesOf<Op>[keyof ResponsesOf<Op>]>>>

/** Styles for an operation's parameters, by location and name. */
export type Styles<Op> = {
  [Location in ParameterLocation]?: [ParametersIn<Op, Location>] extends [never]
    ? never
    : { [Name in keyof ParametersIn<Op, Location>]?: ParameterStyle<Location> }
}

type CreateGrouped<Op, Bound, Body = BodyArgument<Op>> = [IsBodyRequired<Op>, Body] extends [
  true,
  Problem<string>,
]
  ? 0 extends 1 & Body
    ? () => Operation<GroupedInput<Op, Bound>, Op>
    : Body
  : () => Operation<GroupedInput<Op, Bound>, Op>

type OperationIn<Paths, Path, M, Item = Paths[Path & keyof Paths]> = OperationAt<
  Item,
  M & keyof Item
>

/** What `path(Path).method(M).grouped().create()` gives. It costs the compiler nothing until it is used. */
export interface GroupedOperation<in out Paths, in out Path, in out M>
  extends Operation<GroupedInput<OperationIn<Paths, Path, M>, never>, OperationIn<Paths, Path, M>> {
  /** Tells `via` the API. It has no value at run time. */
  readonly '~api'?: Paths
}

/** One method of one path. Each step gives a new endpoint, and leaves this one as it is. */
export interface Endpoint<in out Op, in out Method, in out Bound = never> {
  /** Adds middleware for this operation, inside the client's. */
  use(...middleware: Middleware[]): Endpoint<Op, Method, Bound>
  /** Sets `Accept`, and with it the reply's type and parsing. */
  accept<Media extends ResponseMedia<Op>>(
    mediaType: Media,
  ): Endpoint<Choose<Op, { accept: Media }>, Method, Bound>
  /** Sets how parameters are written. It wins over hints. */
  styles(styles: Styles<Op>): Endpoint<Op, Method, Bound>
  /** Makes an operation with flat arguments. On a write method, list the query's names: `{ dryRun: 1 }`. */
  readonly create: CreateFlat<Op, Method, Bound>
  /** Leads to an operation that takes `{ path, query, header, cookie, body }`. */
  grouped(): { readonly create: CreateGrouped<Op, Bound> }
  /** Makes one call with grouped arguments. It never rejects. */
  readonly send: SafeCall<GroupedInput<Op, Bound>, Op>
}
