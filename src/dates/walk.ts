import type { Linked, Side } from '../validator/format'
import { partsFor } from './branches'
import { type Container, describeAll, isContainer, type Key, keysOf } from './members'
import { createMisfit } from './misfit'
import { run, type Task } from './task'
import { type DateFormat, formatOf, isDate } from './text'

/** Gives what is to stand where the schema has a date. `path` is valid only during the call. */
export type Change = (value: string | Date, format: DateFormat, path: readonly Key[]) => unknown

function copyOf(value: Container): Container {
  if (Array.isArray(value)) return [...value] as unknown as Container
  // A spread makes `__proto__` an own member, so that assigning to it later is harmless.
  const copy = { ...value }
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)
}

/**
 * `root` with each of its dates changed. Only the lists and records on the way to a change are
 * copied. `expose` gives what to look into in the place of a record.
 */
export function mapDates(
  schema: Linked,
  root: unknown,
  side: Side,
  change: Change,
  expose: (value: Container) => unknown = (value) => value,
): unknown {
  const misfit = createMisfit(side)
  const path: Key[] = []
  const ancestors = new Set<unknown>()

  function visitLeaf(schemas: Linked[], value: unknown): unknown {
    if (typeof value !== 'string' && !isDate(value)) return value
    const marks = partsFor(schemas, value, misfit).map(({ $as }) => $as)
    const isDay = marks.includes('date')
    const isMoment = marks.includes('date-time')
    if (!isDay && !isMoment) return value
    return change(value, isDay && isMoment ? formatOf(value) : isDay ? 'date' : 'date-time', path)
  }

  function* visit(schemas: Linked[], given: Container): Task<unknown> {
    // A cycle is for the encoder to refuse.
    if (ancestors.has(given)) return given
    const value = expose(given)
    if (!isContainer(value)) return given
    ancestors.add(given)
    const parts = partsFor(schemas, value, misfit)
    let copy: Container | undefined
    for (const key of keysOf(value)) {
      const inner = describeAll(parts, key)
      if (inner.length === 0) continue
      const member = value[key]
      path.push(key)
      const changed = isContainer(member) ? yield visit(inner, member) : visitLeaf(inner, member)
      path.pop()
      if (Object.is(changed, member)) continue
      copy ??= copyOf(value)
      copy[key] = changed
    }
    ancestors.delete(given)
    return copy ?? given
  }

  return isContainer(root) ? run(visit([schema], root)) : visitLeaf([schema], root)
}
