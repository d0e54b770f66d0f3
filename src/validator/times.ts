/** Dates, times and durations, as RFC 3339 writes them. */

const MINUTES_A_DAY = 24 * 60

export function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? []
  // The calendar repeats every 400 years, and `Date.UTC` misreads the years below 100.
  const days = new Date(Date.UTC(year + 400, month, 0)).getUTCDate()
  return month >= 1 && month <= 12 && day >= 1 && day <= days
}

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i

export function isTime(text: string): boolean {
  const [whole, hour, minute, second, sign, zoneHours = 0, zoneMinutes = 0] = TIME.exec(text) ?? []
  if (second !== '60') return whole !== undefined
  // A leap second ends a day in UTC.
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes))
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY === 0
}

export const isDateTime = (text: string): boolean =>
  /^[t ]$/i.test(text.charAt(10)) && isDate(text.slice(0, 10)) && isTime(text.slice(11))

/** Seconds may have a fraction, as ISO 8601 allows and most servers write. */
export const isDuration = (text: string): boolean =>
  /^P(\d+W|(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?)$/.test(text)
