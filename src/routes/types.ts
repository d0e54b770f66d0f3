// A node knows the template so far and what is left of the templates under it, so each step looks
// only at those.

import type { OperationAt } from '../core/types/client'
import type { Empty, MethodsOf, ParametersIn } from '../core/types/document'
import type { GroupedArgs, Omissible } from '../core/types/grouped'
import type { Method, Operation } from '../index'

/** Names that a node cannot give to a segment. The twin of `RESERVED` in routes.ts. */
type Reserved = Method | 'then' | 'toJSON' | 'toString' | 'valueOf' | 'constructor' | ''

type FirstSegment<Rest> = Rest extends `/${infer Segment}/${string}`
  ? Segment
  : Rest extends `/${infer Segment}`
    ? Segment
    : never

type After<Rest, Segment extends string> = Rest extends `/${Segment}/${infer Tail}`
  ? `/${Tail}`
  : Rest extends `/${Segment}`
    ? ''
    : never

type Bare<Name> = Name extends `${'.' | ';'}${infer Rest}` | `${infer Rest}*` ? Bare<Rest> : Name

type NamesIn<Segment> = Segment extends `${string}{${infer Name}}${infer Tail}`
  ? Bare<Name> | NamesIn<Tail>
  : never

/** The segments that are one variable and nothing else. */
type Variables<Segment> = Segment extends `{${infer Name}}`
  ? [Name] extends [NamesIn<Segment>]
    ? Segment
    : never
  : never

type PathGroups<Item> = Item extends unknown
  ? ParametersIn<NonNullable<Item[keyof Item & Method]>, 'path'>
  : never

type ValueIn<Group, Name> = Group extends unknown ? Group[Name & keyof Group] : never

type Shallow<Rest> = Rest extends `/${string}/${string}` ? never : Rest

/** The closest templates type a variable, since reading all of them can mean hundreds. */
type Closest<Rest> = '' extends Rest ? '' : [Shallow<Rest>] extends [never] ? Rest : Shallow<Rest>

type Fill<Paths, Bound, Prefix extends string, Rest, Segment extends string> = (
  values: {
    [Name in NamesIn<Segment>]: ValueIn<
      PathGroups<
        Paths[`${Prefix}/${Segment}${Closest<After<Rest, Segment>> & string}` & keyof Paths]
      >,
      Name
    >
  },
) => Routes<Paths, Bound, `${Prefix}/${Segment}`, After<Rest, Segment>>

// An intersection, so that `/{id}` and `/{slug}` under one node become overloads.
type Fills<Paths, Bound, Prefix extends string, Rest, Segment> = (
  Segment extends string
    ? (overload: Fill<Paths, Bound, Prefix, Rest, Segment>) => void
    : never
) extends (overloads: infer All) => void
  ? All
  : never

type RemainingArgs<Op, Bound, Args = Omit<GroupedArgs<Op, Bound>, 'path'>> = Empty extends Args
  ? Omissible<Args>
  : Args

type Operations<Item, Bound> = {
  readonly [M in MethodsOf<Item>]: Operation<
    RemainingArgs<OperationAt<Item, M>, Bound>,
    OperationAt<Item, M>
  >
}

type Children<Paths, Bound, Prefix extends string, Rest, Segments extends string> = {
  readonly [Segment in Segments as Segment extends Reserved ? `/${Segment}` : Segment]: [
    NamesIn<Segment>,
  ] extends [never]
    ? Routes<Paths, Bound, `${Prefix}/${Segment}`, After<Rest, Segment>>
    : Fill<Paths, Bound, Prefix, Rest, Segment>
}

type TemplateAt<Prefix> = Prefix extends '' ? '/' : Prefix

/** A place in an API: its methods, its child segments, and a call for a child that is a variable. */
export type Routes<
  Paths,
  Bound = never,
  Prefix extends string = '',
  Rest = keyof Paths,
  Segments extends string = FirstSegment<Rest>,
> = Children<Paths, Bound, Prefix, Rest, Segments> &
  Fills<Paths, Bound, Prefix, Rest, Variables<Segments>> &
  // Never `unknown`: an intersection of one loses its name, and declarations would spell it out.
  Operations<TemplateAt<Prefix> extends keyof Paths ? Paths[TemplateAt<Prefix>] : Empty, Bound>
