import type { Linked } from '../../validator/format'
import { type Job, type Place, within } from './job'
import { gather, isOtherSides, type Parts, schemasAt, sizesOf, valuesOf } from './parts'

/** Even with little room, an object shows about so many of its plain properties. */
const FEWEST_SHOWN = 6

const inAnyBranch = (schemas: Linked[]): Parts =>
  gather(schemas, ({ anyOf = [], oneOf = [] }) => [...anyOf, ...oneOf])

const holdsMembers = (schemas: Linked[]): boolean =>
  inAnyBranch(schemas).some((part) => part.properties || part.items || part.additionalProperties)

/** `names`, and all that they bring with them. */
function withDependents(parts: Parts, names: Iterable<string>): Set<string> {
  const all = new Set(names)
  for (const name of all) {
    for (const table of valuesOf(parts, 'dependentRequired'))
      if (Object.hasOwn(table, name)) for (const other of table[name] ?? []) all.add(other)
  }
  return all
}

/** A name for a member of a map. */
function inventName(parts: Parts, taken: string[], job: Job, place: Place): unknown {
  const patterns = valuesOf(parts, 'patternProperties').flatMap(Object.keys)
  const isByPattern = patterns.length > 0 && (place.attempt < 4 || job.random.chance(0.5))
  const shape = { type: 'string', pattern: isByPattern ? job.random.pick(patterns) : undefined }
  const inner = { ...within(place, 'tag', 1), path: place.path, taken }
  return job.make([shape as Linked, ...valuesOf(parts, 'propertyNames')], inner)
}

export function makeObject(parts: Parts, job: Job, place: Place): object | undefined {
  const { random, judge, side } = job
  const [least, most] = sizesOf(parts, 'Properties')
  const isCarried = (name: string): boolean => !isOtherSides(parts, name, side)
  const required = withDependents(parts, valuesOf(parts, 'required').flat().filter(isCarried))
  const declared = new Set([...valuesOf(parts, 'properties').flatMap(Object.keys), ...required])
  const names = [...declared].filter(isCarried)
  const nested = new Set(names.filter((name) => holdsMembers(schemasAt(parts, name))))
  const plainCount = names.length - nested.size
  const share = Math.max(0, place.room - plainCount) / Math.max(nested.size, 1)
  const members = new Map<string, unknown>()

  /** Adds a member with its dependents, or none of them. */
  function add(first: string): boolean {
    const group = [...withDependents(parts, [first])].filter(
      (name) => isCarried(name) && !members.has(name),
    )
    if (members.size + group.length > most) return false
    const made = group.map((name): [string, unknown] => {
      const schemas = schemasAt(parts, name)
      const isNamed = valuesOf(parts, 'propertyNames').every((rule) => judge.fits(rule, name))
      const room = nested.has(name) ? share : declared.has(name) ? 1 : share / 3
      return [name, isNamed ? job.make(schemas, within(place, name, room)) : undefined]
    })
    if (made.some(([, value]) => value === undefined)) return false
    for (const [name, value] of made) members.set(name, value)
    return true
  }

  function isShown(name: string): boolean {
    if (place.room < 1) return false
    if (place.attempt > 3 && random.chance(0.5)) return false
    if (!nested.has(name)) return random.chance(Math.max(place.room, FEWEST_SHOWN) / plainCount)
    const isRecursive = gather(schemasAt(parts, name)).some((one) => place.ancestors.includes(one))
    return share >= 2 && (!isRecursive || place.path.length < 2)
  }

  for (const name of required) if (isCarried(name) && !add(name)) return undefined
  for (const name of names) if (!members.has(name) && isShown(name)) add(name)
  for (const name of names) if (members.size < least) add(name)

  const isMap =
    declared.size === 0 &&
    parts.some((part) => part.patternProperties || typeof part.additionalProperties === 'object')
  const size = Math.max(least, isMap && place.room >= 1 && place.attempt < 8 ? 2 : 0)
  const taken = [...declared]
  for (let left = size * 2 + 4; members.size < Math.min(size, most) && left > 0; left--) {
    const name = inventName(parts, taken, job, place)
    if (typeof name !== 'string') continue
    taken.push(name)
    add(name)
  }
  const order = [...new Set([...names, ...members.keys()])].filter((name) => members.has(name))
  return Object.fromEntries(order.map((name) => [name, members.get(name)]))
}
