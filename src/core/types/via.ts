// The types of `op.via(client)`.
import type { Unbound } from './bound'
import type { Client } from './client'
import type { Member, Method, ParametersIn, RequiredKeys } from './document'
import type { GroupedInput } from './grouped'
import type { Operation } from './operation'
import type { ClientLacksValue, OtherApi, Problem } from './problem'

type Declared<Op> = Pick<Op, keyof Op & ('parameters' | 'requestBody' | 'responses')>

// A named operation knows its API. One from the chain does not, so the API must have its like.
type IsSameApi<Self, Op, Paths> = '~api' extends keyof Self
  ? [Paths, Member<Self, '~api'>] extends [Member<Self, '~api'>, Paths]
    ? true
    : false
  : Declared<Op> extends DeclaredIn<Paths[keyof Paths]>
    ? true
    : false

type DeclaredIn<Item, Key extends Method = Method> = Item extends unknown
  ? Key extends keyof Item
    ? Item[Key] extends undefined
      ? never
      : Declared<NonNullable<Item[Key]>>
    : never
  : never

type Groups = 'query' | 'header' | 'cookie' | 'body'

type IsGrouped<Args, Keys = keyof Exclude<Args, void>> = [Groups, Keys] extends [
  Keys,
  Groups | 'path',
]
  ? true
  : false

type Needed<Op, Location, Bound> = RequiredKeys<
  Unbound<ParametersIn<Op, Location>, Location, Bound>
>

// Flat arguments were sorted when the operation was made, so they stay as they are.
type Lacking<Args, Op, Bound> =
  IsGrouped<Args> extends true
    ? never
    : Exclude<Needed<Op, 'path', Bound> | Needed<Op, 'query', Bound>, RequiredKeys<Args>>

type Refusal<Self, Args, Op, Paths, Bound> =
  IsSameApi<Self, Op, Paths> extends false
    ? Problem<OtherApi>
    : [Lacking<Args, Op, Bound>] extends [never]
      ? unknown
      : Problem<ClientLacksValue<Lacking<Args, Op, Bound>>>

type Moved<Self, Args, Op, Bound> = '~api' extends keyof Self
  ? Operation<GroupedInput<Op, Bound>, Op> & { readonly '~api'?: Member<Self, '~api'> }
  : Operation<IsGrouped<Args> extends true ? GroupedInput<Op, Bound> : Args, Op>

/** Reads the API from `this`, so that named and chain-made operations stay assignable to each other. */
export interface Via<in out Args, in out Op> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface can state its variance
  <Self, Paths, Bound>(
    this: Self,
    client: Client<Paths, Bound> & Refusal<Self, Args, Op, Paths, Bound>,
  ): Moved<Self, Args, Op, Bound>
}
