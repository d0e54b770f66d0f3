import type { Linked, Side } from '../../validator/format'
import type { Judge } from './judge'
import type { Random } from './random'

export type Key = string | number

/** Where a value goes, and what is wished of it there. */
export interface Place {
  path: readonly Key[]
  /** The property that holds it, or the list that it is in. */
  name: string
  /** The name of what holds that property. */
  owner: string
  /** About how many values it may hold. With none, it has only what is required. */
  room: number
  /** Its position in the lists around it. Later items differ from the first. */
  turn: number
  /** The schemas of the values around it. */
  ancestors: readonly Linked[]
  /** How often a value for it was refused. The more often, the further a new one strays. */
  attempt: number
  /** Values that it has to differ from. */
  taken?: readonly unknown[] | undefined
}

/** The making of one whole value. */
export interface Job {
  side: Side
  /** Whether what is typed as an object has to be one, though its schema has no `type`. */
  keepsToTypes: boolean
  random: Random
  judge: Judge
  /** Gives a value that meets all of `schemas`, or `undefined`. */
  make(schemas: readonly Linked[], place: Place): unknown
}

export const within = (place: Place, key: Key, room: number): Place => ({
  path: [...place.path, key],
  name: typeof key === 'string' ? key : place.name,
  owner: typeof key === 'string' ? place.name : place.owner,
  room,
  turn: place.turn + (typeof key === 'number' ? key : 0),
  ancestors: place.ancestors,
  attempt: 0,
})
