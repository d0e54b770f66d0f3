import type { BodyArgument, Bytes } from './body'
import type { Unbound } from './bound'
import type { HasRequired, IsBodyRequired, KeysOf, ParametersIn, RequiredKeys } from './document'
import type { Omissible } from './grouped'
import type { Operation } from './operation'
import type { BodyIsNotFlat, NameCollision, Problem } from './problem'

/** Methods whose flat arguments all go to the URL. */
type ReadMethod = 'get' | 'head' | 'options' | 'trace'

type Opaque = Bytes | FormData | URLSearchParams | string | number | boolean | null

type OrUnknown<T> = [T] extends [never] ? unknown : T

/** An optional member yields its name to a parameter. */
type Yield<T, Taken> = T extends Opaque | readonly unknown[]
  ? T
  : // How openapi-typescript writes an object with no properties; it would forbid the parameters.
    Record<string, never> extends T
    ? T[keyof T] extends never
      ? [Taken] extends [never]
        ? T
        : unknown
      : Without<T, Taken>
    : Without<T, Taken>

type Without<T, Taken> = [keyof T & Taken] extends [never]
  ? T
  : { [Key in keyof T as Key extends Taken ? never : Key]: T[Key] }

type Merge<Path, Query, Body> = [Path | Query | Body] extends [never]
  ? Record<string, never>
  : OrUnknown<Path> &
      OrUnknown<Yield<Query, KeysOf<Path>>> &
      OrUnknown<Yield<Body, KeysOf<Path | Query>>>

/** The one object that holds an operation's path values, query values and body. */
export type FlatArgs<Op> = Merge<
  ParametersIn<Op, 'path'>,
  ParametersIn<Op, 'query'>,
  BodyArgument<Op>
>

type FlatOperation<Op, Path, Query, Body> = Operation<
  true extends HasRequired<Path> | HasRequired<Query> | IsBodyRequired<Op>
    ? Merge<Path, Query, Body>
    : Omissible<Merge<Path, Query, Body>>,
  Op
>

type RequiredFields<Body> = RequiredKeys<Exclude<Body, Opaque | readonly unknown[]>>

type UnlessColliding<Names, Create> = [Names] extends [never]
  ? Create
  : Problem<NameCollision<Names>>

type Listed<Query, Name> = [Name] extends [never] ? never : Pick<Query, Name & keyof Query>

/** The argument of `create`. A name that the body requires cannot go to the query too. */
type QueryNames<Name extends string, Query, Body> = [Query] extends [never]
  ? Record<string, never>
  : { [Key in Name]: Key extends RequiredFields<Body> ? Problem<NameCollision<Key>> : 1 | true }

type CreateWrite<Op, Path, Query, Body, Required extends PropertyKey = RequiredKeys<Query>> = <
  Name extends Exclude<KeysOf<Query>, KeysOf<Path>> & string = never,
>(
  ...listed: [Required] extends [never]
    ? [queryNames?: QueryNames<Name, Query, Body>]
    : [requiredQueryNames: QueryNames<Name, Query, Body> & Record<Required, 1 | true>]
) => FlatOperation<Op, Path, Listed<Query, Name | Required>, Body>

type CheckedWrite<Op, Path, Query, Body> = unknown extends Body
  ? CreateWrite<Op, Path, Query, Body>
  : [Body] extends [never]
    ? CreateWrite<Op, Path, Query, never>
    : [Body] extends [Problem<string>]
      ? Body
      : [Body, true] extends [Opaque, HasKeys<KeysOf<Path> | RequiredKeys<Query>>]
        ? Problem<BodyIsNotFlat>
        : UnlessColliding<
            RequiredFields<Body> & (KeysOf<Path> | RequiredKeys<Query>),
            CreateWrite<Op, Path, Query, Body>
          >

type HasKeys<Keys> = [Keys] extends [never] ? false : true

/** The type of `create`: a function, or a `Problem` when flat arguments cannot express the operation. */
export type CreateFlat<
  Op,
  Method,
  Bound,
  Path = Unbound<ParametersIn<Op, 'path'>, 'path', Bound>,
  Query = Unbound<ParametersIn<Op, 'query'>, 'query', Bound>,
> = UnlessColliding<
  KeysOf<Path> & RequiredKeys<Query>,
  Method extends ReadMethod
    ? IsBodyRequired<Op> extends true
      ? Problem<BodyIsNotFlat>
      : () => FlatOperation<Op, Path, Query, never>
    : CheckedWrite<Op, Path, Query, BodyArgument<Op>>
>
