/** The document's own examples, as far as they are valid and the types allow them. */
import type { Linked, LinkedRules } from '../../validator/format'
import { makeFile } from './files'
import type { Job, Place } from './job'
import { gather, isOtherSides, isTypedAsObject, type Parts, schemasAt, valuesOf } from './parts'

/** The parts that describe a value which exists already. */
function partsFor(schemas: readonly Linked[], value: unknown, { judge }: Job): Parts {
  const fitting = (branches: Linked[] = []): Linked[] => {
    const found = branches.filter((branch) => judge.fits(branch, value))
    return found.length > 0 ? found : branches
  }
  return gather(schemas, (part: LinkedRules) => {
    const outcome = part.if !== undefined && (judge.fits(part.if, value) ? part.then : part.else)
    return [...fitting(part.anyOf), ...fitting(part.oneOf), ...(outcome ? [outcome] : [])]
  })
}

/**
 * A copy without the other side's properties, and without those that the types do not know.
 * It is `undefined` where the types have an object, and the value is none.
 */
export function tidy(schemas: readonly Linked[], value: unknown, job: Job): unknown {
  const parts = partsFor(schemas, value, job)
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  if (!isObject && job.keepsToTypes && isTypedAsObject(parts)) return undefined
  if (typeof value === 'string')
    return valuesOf(parts, '$as').includes('file') ? makeFile(value) : value
  if (Array.isArray(value)) {
    const items = value.map((item, index) => tidy(schemasAt(parts, index), item, job))
    return items.includes(undefined) ? undefined : items
  }
  if (!isObject) return value

  const isFreeForm = valuesOf(parts, 'properties').length === 0 || parts.some((part) => part.enum)
  const required = valuesOf(parts, 'required').flat()
  const members = Object.entries(value).flatMap(([name, member]) => {
    const inner = schemasAt(parts, name)
    const isKnown = isFreeForm || inner.length > 0 || required.includes(name)
    return isKnown && !isOtherSides(parts, name, job.side) ? [[name, tidy(inner, member, job)]] : []
  })
  return Object.fromEntries(members.filter(([, member]) => member !== undefined))
}

/** Rows that all show one example of these would look like one row, and break a list's keys. */
const IDENTIFYING =
  /(^|[^a-z])(ids?|uuid|key|name|title|slug|email|login)$|[a-z](Id|ID|Name)$|username/

/** An empty default is valid, but shows nothing. */
const isTelling = (example: unknown): boolean =>
  example !== null &&
  example !== '' &&
  (typeof example !== 'object' || Object.keys(example).length > 0)

/** The examples to try at a place, in order. */
export function examplesFor(parts: Parts, place: Place): unknown[] {
  const all = valuesOf(parts, '$examples').flat().filter(isTelling)
  const later = all.slice(place.turn)
  if (place.turn === 0 || IDENTIFYING.test(place.name)) return later
  return [...later, ...all.filter((example) => typeof example !== 'object')]
}
