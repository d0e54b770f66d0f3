// What `with()` has supplied, kept as a union of [location, name, value type].
import type { SendableValue } from './sendable'

type Spelling<Location, Name> = Location extends 'header' ? Lowercase<Name & string> : Name

/** The values given to `with()`. A member that may be absent supplies nothing. */
export type Supplied<Values> = {
  [Location in keyof Values]: {
    [Name in keyof Values[Location]]: [Location, Spelling<Location, Name>, Values[Location][Name]]
  }[keyof Values[Location]]
}[keyof Values]

// A value of the wrong type supplies nothing either, so the call still has to pass that parameter.
type SuppliedNames<
  Group,
  Location,
  Bound,
  Name extends keyof Group = keyof Group,
> = Name extends unknown
  ? Bound extends [Location, Spelling<Location, Name>, SendableValue<Group[Name]>]
    ? Name
    : never
  : never

type WithOptional<Group, Name extends keyof Group> = [Name] extends [never]
  ? Group
  : Omit<Group, Name> & Partial<Pick<Group, Name>>

/** A group of parameters in which the supplied ones are optional. */
export type Unbound<Group, Location, Bound> = [Bound] extends [never]
  ? Group
  : [Group] extends [never]
    ? never
    : WithOptional<Group, SuppliedNames<Group, Location, Bound> & keyof Group>
