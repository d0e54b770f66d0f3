import type { JsonObject } from '../../document/openapi/json'
import { escapeKey } from '../../document/openapi/pointer'
import { partsOf } from '../../model/composition'
import { type NamedSchema, type Schema, type Side, UNIONS } from '../../model/schema'
import type { Kind } from '../../model/values'
import type { TypeHooks } from '../openapi-typescript/hooks'
import type { EmitOptions } from '../options'
import type { TYPE_SWITCHES } from '../switches'
import type { Enums } from './enums'

/** Which one-sided properties a type has: those of one side, all, or all and each in its marker. */
export type View = Side | 'both' | 'marked'

export interface TypeSettings {
  switches: typeof TYPE_SWITCHES
  /** Whether the types are written alone, for any consumer of openapi-typescript's output. */
  isStandalone: boolean
  formats: NonNullable<EmitOptions['formats']>
  /** Whether an unsafe integer arrives as a `bigint`. */
  hasBigints: boolean
  hooks: TypeHooks
  enums: Enums
  /** Collects the schemas to which `transform` gives a type with no `Date` in it. */
  retyped: Set<JsonObject>
}

/** How the file being written spells what is declared outside the type. */
export interface TypeFile extends TypeSettings {
  model(named: NamedSchema, view: View): string
  /** A name as `schema.ts` would read it: one of its own, or else a global one. */
  outerName(name: string): string
  globalName(name: string): string
  /** Present while a parameter is printed. */
  parameter?: {
    /** The type of a `date-time` string. */
    dateTime(): string
    /** The models that are being spelt out around this place. */
    inlined: NamedSchema[]
  }
}

export interface Scope {
  file: TypeFile
  view: View
  /** The place as openapi-typescript gives it to hooks, and as it names enums. */
  path: string
  /** The schemas that the value has to meet as well, from the compositions around this one. */
  around: Schema[]
  /** The unions of those schemas in which this is a branch. */
  entered: Schema[][]
  /** The kinds of value that they leave. */
  kinds: Kind[] | undefined
  /** The schema that the user's `transform` was last asked about. */
  asked: JsonObject | undefined
}

/** The scope of a whole value, such as a body, a property or an item. */
export const valueScope = (
  { file, view, path }: Pick<Scope, 'file' | 'view' | 'path'>,
  key?: string,
): Scope => ({
  file,
  view,
  path: key ? `${path}/${escapeKey(key)}` : path,
  around: [],
  entered: [],
  kinds: undefined,
  asked: undefined,
})

/** The schemas around this one, and the branches of their other unions. */
export const neighboursOf = ({ around, entered }: Scope): Schema[] =>
  around.flatMap((part) => [
    part,
    ...UNIONS.flatMap((keyword) => {
      const branches = part[keyword]
      return branches && !entered.includes(branches) ? branches.flatMap(partsOf) : []
    }),
  ])

export const isShown = (schema: Schema, name: string, view: View): boolean =>
  view === 'both' || view === 'marked' || (schema.oneSided?.get(name) ?? view) === view
