import type { Linked } from '../../validator/format'
import { type Job, type Place, within } from './job'
import { gather, type Parts, schemasAt, sizesOf, valuesOf } from './parts'

/** What the item at `index` has to meet or avoid, given the items so far, for the sake of `contains`. */
function quotasOf(parts: Parts, items: unknown[], { judge }: Job): [Linked[], Linked[]] {
  const wanted: Linked[] = []
  const barred: Linked[] = []
  for (const { contains, minContains = 1, maxContains = Infinity } of parts) {
    if (contains === undefined) continue
    const count = items.filter((item) => judge.fits(contains, item)).length
    if (count < minContains) wanted.push(contains)
    if (count >= maxContains) barred.push({ not: contains })
  }
  return [wanted, barred]
}

function lengthFor(parts: Parts, { random }: Job, { room, ancestors, attempt }: Place): number {
  if (attempt > 3) return random.integer(0, 4)
  const tuple = Math.max(0, ...valuesOf(parts, 'prefixItems').map(({ length }) => length))
  if (tuple > 0) return tuple
  const repeats = gather(schemasAt(parts, 0)).map(
    (part) => ancestors.filter((ancestor) => ancestor === part).length,
  )
  if (room < 1 || Math.max(...repeats) > 1) return 0
  return room < 8 ? 1 : random.integer(2, 3)
}

export function makeArray(parts: Parts, job: Job, place: Place): unknown[] | undefined {
  const [least, most] = sizesOf(parts, 'Items')
  const length = Math.max(least, Math.min(most, lengthFor(parts, job, place)))
  const isUnique = parts.some((part) => part.uniqueItems)
  const tuple = Math.max(0, ...valuesOf(parts, 'prefixItems').map((prefix) => prefix.length))
  const items: unknown[] = []
  while (items.length < most) {
    const index = items.length
    const [wanted, barred] = quotasOf(parts, items, job)
    if (index >= length && wanted.length === 0) break
    const inner = within(place, index, place.room / Math.max(length, 1))
    const isNeeded = index < Math.max(least, tuple) || wanted.length > 0
    const make = (more: Linked[]): unknown => {
      const own = schemasAt(more.length > 0 ? withoutUnevaluated(parts) : parts, index)
      const schemas = [...own, ...more, ...barred]
      // A long list of few possible items would try each of them over and over.
      const isDistinct = isUnique || (index >= tuple && index < 4)
      const item = job.make(schemas, { ...inner, taken: isDistinct ? items : undefined })
      return item === undefined && isNeeded && !isUnique ? job.make(schemas, inner) : item
    }
    let item = make(wanted)
    if (item === undefined && wanted.length > 1) item = make([job.random.pick(wanted)])
    if (item === undefined && wanted.length > 0 && index < tuple) item = make([])
    if (item === undefined) return index < least || wanted.length > 0 ? undefined : items
    items.push(item)
  }
  return items
}

/** An item that meets `contains` counts as evaluated. */
const withoutUnevaluated = (parts: Parts): Parts =>
  parts.map(({ unevaluatedItems, ...rest }) => rest)
