/** Between the dates of a program and their text. No function here changes the value that it is given. */
import type { Linked, Side } from '../validator/format'
import type { Container, Key } from './members'
import { type DateFormat, flawOf, readDate, writeDate } from './text'
import { mapDates } from './walk'

/** The most keys of a path that a message shows. */
const SHOWN_KEYS = 24

/** A path as code would write it, after `root`. */
export function pathText(root: string, path: readonly Key[]): string {
  const steps = path.slice(-SHOWN_KEYS).map((key) => {
    const isName = typeof key === 'string' && /^[\w$-]+$/.test(key)
    return isName ? `.${key}` : `[${JSON.stringify(key)}]`
  })
  return (root + (path.length > SHOWN_KEYS ? '…' : '') + steps.join('')).replace(/^\./, '')
}

/** Text that is no date, or a `Date` that has no text. It never holds the value. */
export class DateError extends TypeError {
  readonly path: readonly Key[]
  /** Such as `is not a valid date`. */
  readonly problem: string

  constructor(path: readonly Key[], problem: string) {
    super(`${pathText('', path) || 'the value'} ${problem}`)
    this.path = [...path]
    this.problem = problem
  }
}

/** A `Date` for each text that the schema marks. Text that is no date throws. */
export const toDates = (schema: Linked, value: unknown, side: Side): unknown =>
  mapDates(schema, value, side, (text, format, path) => {
    const date = typeof text === 'string' ? readDate(text, format) : text
    if (date) return date
    throw new DateError(path, `is not a valid ${format}`)
  })

const asSent = (value: Container): unknown =>
  typeof value.toJSON === 'function' ? value.toJSON() : value

/** Text for each `Date` that the schema marks. One in the format `kept` is only checked. */
export const toTexts = (schema: Linked, value: unknown, side: Side, kept?: DateFormat): unknown =>
  mapDates(
    schema,
    value,
    side,
    (date, format, path) => {
      if (typeof date === 'string') return date
      const flaw = flawOf(date)
      if (flaw) throw new DateError(path, flaw)
      return format === kept ? date : writeDate(date, format)
    },
    asSent,
  )
