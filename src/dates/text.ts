/** One date and its text. Nothing here depends on the machine's time zone. */

export type DateFormat = 'date' | 'date-time'

// RFC 3339, and what servers send beside it: a space for T, no seconds, no offset or a short one.
const MOMENT =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i

const DAY = 86_400_000

/** Whether this is a `Date` of any realm. */
export const isDate = (value: unknown): value is Date =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]'

/** The format that a value looks like. */
export function formatOf(value: string | Date): DateFormat {
  const isDay = typeof value === 'string' ? value.length === 10 : value.getTime() % DAY === 0
  return isDay ? 'date' : 'date-time'
}

/** A `date` is midnight UTC of the day as written. A time with no offset is in UTC. */
export function readDate(text: string, format: DateFormat): Date | undefined {
  const match = MOMENT.exec(text)
  if (!match) return undefined
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', sign, ...offset] =
    match
  const date = new Date(0)
  // `Date.UTC` takes a year below 100 for one in the 1900s.
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day))
  // A day that its month lacks has moved into another month.
  if (date.getUTCMonth() !== Number(month) - 1) return undefined
  if (format === 'date') return date

  const ahead = (Number(offset[0] ?? 0) * 60 + Number(offset[1] ?? 0)) * (sign === '-' ? -1 : 1)
  // A Date has no leap second. The last moment before it keeps both the day and the order.
  const milliseconds =
    second === '60' ? 59_999 : Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'))
  date.setUTCHours(Number(hour), Number(minute) - ahead, 0, milliseconds)
  return date
}

/** Why a `Date` has no text, if it has none. */
export function flawOf(date: Date): string | undefined {
  const year = date.getUTCFullYear()
  if (Number.isNaN(year)) return 'is an invalid Date'
  return year < 0 || year > 9999 ? 'has a year outside 0 to 9999' : undefined
}

export const writeDate = (date: Date, format: DateFormat): string =>
  format === 'date' ? date.toISOString().slice(0, 10) : date.toISOString()
