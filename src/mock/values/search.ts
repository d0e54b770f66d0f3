/** Builds candidates, and has the validator judge each, until one is valid. */
import type { Linked, Side } from '../../validator/format'
import { build, listedFor } from './build'
import { examplesFor, tidy } from './examples'
import type { Job, Key, Place } from './job'
import { createJudge } from './judge'
import { gather, isTypedAsObject, type Parts, typesOf } from './parts'
import { createRandom } from './random'
import { type Orders, type Reading, read } from './reading'
import { anchorsOf, refutationsOf } from './refute'

const ATTEMPTS = 24
const DEEPEST = 40
/** Attempts that failed, in a whole job. After so many, each place has just a few more. */
const PATIENCE = 20_000

const attemptsFor = (choices: number): number => ATTEMPTS + choices * 2

export interface Search extends Job {
  /** The path of the value that could not be made, and so stopped those around it. */
  obstacle: readonly Key[]
}

export function startSearch(seed: string | number, side: Side, keepsToTypes: boolean): Search {
  const job: Search = {
    side,
    keepsToTypes,
    random: createRandom(seed),
    judge: createJudge(side),
    make,
    obstacle: [],
  }
  const { judge, random } = job
  const hopeless: (readonly Linked[])[] = []
  const obstacles = new Map<readonly Linked[], readonly Key[]>()
  let failures = 0
  let patience = PATIENCE

  /** A branch or a refutation may be hopeless, and must leave patience for the others. */
  function buildBriefly(parts: Parts, place: Place, allowance: number): unknown {
    const before = patience
    patience = Math.min(before, failures + allowance + 10 * place.attempt)
    const value = build(parts, job, place)
    patience = before
    return value
  }

  /** Builds again with a rule that sets the value apart, as long as it meets what it must not. */
  function buildApart({ parts, avoided, choices }: Reading, place: Place): unknown {
    // Each branch has its turn before one gets a property that it does not declare.
    const mayStray = place.attempt >= Math.min(choices * 2, ATTEMPTS / 2)
    const isLastResort = place.attempt >= attemptsFor(choices) - 4 && !place.taken?.length
    let own: Parts = keepsToTypes && isTypedAsObject(parts) ? [...parts, { type: 'object' }] : parts
    let others = avoided
    if (avoided.length === 0) return build(own, job, place)
    // Members may be overlapping unions too, so after the first tries only plain ones are optional.
    const lean = { ...place, room: Math.min(place.room, 1) }
    let value = buildBriefly(own, place.attempt < 2 ? place : lean, 300)
    for (let round = 0; value !== undefined && round <= avoided.length + 8; round++) {
      const met = others.find((one) => judge.fits(one, value))
      if (met === undefined) break
      const ways = refutationsOf(met, own, mayStray && random.chance(0.95), judge)
      if (ways.length === 0) break
      const anchors = mayStray && !isLastResort ? anchorsOf(own, side) : []
      const added = read([random.pick(ways), ...anchors], job, place, new Map())
      own = [...own, ...added.parts]
      others = [...others, ...added.avoided]
      failures++
      value = buildBriefly(own, round < 2 && place.attempt < 2 ? place : lean, 40)
    }
    return value
  }

  function search(schemas: readonly Linked[], place: Place): unknown {
    const isValid = (value: unknown): boolean =>
      value !== undefined &&
      !judge.isAmong(place.taken ?? [], value) &&
      schemas.every((schema) => judge.fits(schema, value))
    const orders: Orders = new Map()
    // A value that passes only because a rule of another branch went unchecked.
    let doubtful: unknown
    let limit = ATTEMPTS
    for (let attempt = 0; attempt < limit && (failures < patience || attempt < 1); attempt++) {
      const here = { ...place, attempt, room: attempt < 4 ? place.room : Math.min(place.room, 20) }
      const reading = read(schemas, job, here, orders)
      const { parts, avoided, choices } = reading
      limit = Math.max(limit, attemptsFor(choices))
      const examples = attempt < 2 ? examplesFor(parts, place) : []
      const listed = listedFor(parts, job)
      const isClear = (value: unknown): boolean => !avoided.some((one) => judge.fits(one, value))
      const found = [...examples.map((one) => tidy(schemas, one, job)), ...(listed ?? [])]
      const ready = found.find((one) => isValid(one) && isClear(one))
      if (ready !== undefined) return ready

      const value = listed ? found.find(isValid) : buildApart(reading, here)
      if (isValid(value)) {
        if (isClear(value)) return value
        doubtful ??= value
      }
      failures++
      const isStuck = value === undefined && (listed || typesOf(parts).possible.length === 0)
      if (isStuck && choices === 0) break
    }
    return doubtful
  }

  function make(schemas: readonly Linked[], place: Place): unknown {
    const isSame = (other: readonly Linked[]): boolean =>
      other.length === schemas.length && other.every((one, index) => one === schemas[index])
    const known = hopeless.find(isSame)
    const repeats = (part: Linked): number => place.ancestors.filter((one) => one === part).length
    const depth = place.path.length < 3 ? 0 : Math.max(0, ...gather(schemas).map(repeats))
    const isTooDeep = place.path.length > DEEPEST || depth > 6
    const before = job.obstacle
    const value =
      known || isTooDeep ? undefined : search(schemas, depth > 1 ? { ...place, room: 0 } : place)
    if (value !== undefined) {
      job.obstacle = before
      return value
    }
    const isInside =
      job.obstacle !== before && place.path.every((key, at) => job.obstacle[at] === key)
    if (known) job.obstacle = [...place.path, ...(obstacles.get(known) ?? [])]
    else if (!isInside) job.obstacle = place.path
    if (!known && !isTooDeep && failures < patience && !place.taken?.length) {
      hopeless.push(schemas)
      obstacles.set(schemas, job.obstacle.slice(place.path.length))
    }
  }

  return job
}
