import type { BodyArgument } from './body'
import type { Unbound } from './bound'
import type { Empty, IsBodyRequired, ParametersIn } from './document'

/** Marks arguments as optional: a trailing parameter that admits `void` may be left out. */
// The condition makes the union anonymous, so a user's declarations need not import this name.
// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` would not make the parameter optional
export type Omissible<Args> = [Args] extends [unknown] ? Args | void : never

type Group<Name extends string, Values> = [Values] extends [never]
  ? { [Key in Name]?: undefined }
  : Empty extends Values
    ? { [Key in Name]?: Values | undefined }
    : { [Key in Name]: Values }

type BodyGroup<Op> =
  IsBodyRequired<Op> extends true
    ? { body: BodyArgument<Op> }
    : { body?: BodyArgument<Op> | undefined }

// The `& {}` makes hovers and errors show the members instead of this alias.
type Flatten<T> = { [Key in keyof T]: T[Key] } & {}

/** The `{ path, query, header, cookie, body }` that an operation takes. */
export type GroupedArgs<Op, Bound = never> = Flatten<
  Group<'path', Unbound<ParametersIn<Op, 'path'>, 'path', Bound>> &
    Group<'query', Unbound<ParametersIn<Op, 'query'>, 'query', Bound>> &
    Group<'header', Unbound<ParametersIn<Op, 'header'>, 'header', Bound>> &
    // Browsers forbid the Cookie header, so a cookie is never required.
    Group<'cookie', Partial<ParametersIn<Op, 'cookie'>>> &
    BodyGroup<Op>
>

/** The grouped arguments of a call, optional when nothing in them is required. */
export type GroupedInput<Op, Bound, Args = GroupedArgs<Op, Bound>> = Empty extends Args
  ? Omissible<Args>
  : Args
