/** One way to meet some schemas: a branch of each union, and a side of each condition. */
import type { Linked, LinkedRules } from '../../validator/format'
import { heightOf } from './height'
import type { Job, Place } from './job'
import { gather, type Parts, typesOf } from './parts'

export interface Reading {
  parts: Parts
  /** What the value must not meet. */
  avoided: Linked[]
  /** How many branches there were to choose from. */
  choices: number
}

/** For each union, its branches in the order in which they are tried. */
export type Orders = Map<Linked[], Linked[]>

const isNull = (branch: Linked): boolean =>
  gather([branch]).some((part) => part.type === 'null' || part.enum?.every((one) => one === null))

function orderOf(branches: Linked[], { random }: Job, place: Place): Linked[] {
  const isRecursive = (branch: Linked): boolean =>
    gather([branch]).some((part) => place.ancestors.includes(part))
  const rankOf = (branch: Linked): number => {
    if (isNull(branch)) return place.room < 1 ? 0.5 : 2
    return place.room < 1 ? heightOf(branch) : Number(isRecursive(branch))
  }
  return random
    .shuffle(branches)
    .map((branch) => ({ branch, rank: rankOf(branch) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ branch }) => branch)
}

export function read(schemas: readonly Linked[], job: Job, place: Place, orders: Orders): Reading {
  const { random } = job
  const avoided: Linked[] = []
  const chosen: Linked[] = []
  let choices = 0

  function branchOf(branches: Linked[]): Linked {
    const order = orders.get(branches) ?? orderOf(branches, job, place)
    orders.set(branches, order)
    const around = gather([...schemas, ...chosen])
    const isPossible = (branch: Linked): boolean =>
      typesOf([...around, ...gather([branch])]).possible.length > 0
    // The first union takes its branches in turn. Were the others to, they would keep in step.
    const start = choices > 0 && place.attempt > 0 ? random.integer(0, order.length) : 0
    const offset = (start + Math.floor(place.attempt / 2)) % order.length
    const branch = [...order.slice(offset), ...order.slice(0, offset)].find(isPossible) ?? false
    choices += branches.length
    chosen.push(branch)
    return branch
  }

  function choose(part: LinkedRules): Linked[] {
    const { anyOf, oneOf, not, if: condition, dependentSchemas = {} } = part
    const next: Linked[] = anyOf ? [branchOf(anyOf)] : []
    if (oneOf) {
      const branch = branchOf(oneOf)
      const index = oneOf.indexOf(branch)
      next.push(branch)
      avoided.push(...oneOf.filter((_, other) => other !== index))
    }
    if (not !== undefined) avoided.push(not)
    if (condition !== undefined) {
      choices += 2
      const isMet = random.chance(0.5)
      next.push(...(isMet ? [condition, part.then ?? true] : [part.else ?? true]))
      if (!isMet) avoided.push(condition)
    }
    for (const [name, dependent] of Object.entries(dependentSchemas)) {
      choices += 2
      next.push(random.chance(0.5) ? dependent : { properties: { [name]: false } })
    }
    return next
  }

  const parts = gather(schemas, choose)
  return { parts, avoided, choices }
}
