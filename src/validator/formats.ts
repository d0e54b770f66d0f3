/** Tests for the common values of `format`. Each takes time in proportion to its text. */
import { isEmail, isHostname, isIpv4, isIpv6, isUri, isUriReference } from './addresses'
import { checkingFormats, type ModelSchema } from './model-schema'
import type { Formats } from './run'
import { isDate, isDateTime, isDuration, isTime } from './times'

type Test = Formats[string]

const text =
  (test: (text: string) => boolean): Test =>
  (value) =>
    typeof value !== 'string' || test(value)

const matching = (pattern: RegExp): Test => text((value) => pattern.test(value))

/** From `least` to just below `limit`. As a number, the greatest 64-bit integer is rounded up to it. */
const integer =
  (least: number, limit: number): Test =>
  (value) => {
    if (typeof value === 'string') return true
    const isRounded = value === limit && !Number.isSafeInteger(value)
    const isWhole = typeof value === 'bigint' || Number.isInteger(value)
    return isWhole && value >= least && (value < limit || isRounded)
  }

function isBase64(value: string): boolean {
  const joined = value.replace(/\r?\n/g, '')
  return joined.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(joined)
}

const createFormats = (): Formats => ({
  'date-time': text(isDateTime),
  date: text(isDate),
  time: text(isTime),
  duration: text(isDuration),
  email: text(isEmail),
  hostname: text(isHostname),
  ipv4: text(isIpv4),
  ipv6: text(isIpv6),
  uri: text(isUri),
  'uri-reference': text(isUriReference),
  uuid: matching(/^(urn:uuid:)?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  'json-pointer': text((value) => /^(\/|$)/.test(value) && !/~(?![01])/.test(value)),
  byte: text(isBase64),
  int8: integer(-(2 ** 7), 2 ** 7),
  int16: integer(-(2 ** 15), 2 ** 15),
  int32: integer(-(2 ** 31), 2 ** 31),
  int64: integer(-(2 ** 63), 2 ** 63),
  uint8: integer(0, 2 ** 8),
  uint16: integer(0, 2 ** 16),
  uint32: integer(0, 2 ** 32),
  uint64: integer(0, 2 ** 64),
})

/** A test for each common `format`. Spread it to add your own, or to change one. */
export const formats: Formats = /* @__PURE__ */ createFormats()

/** The same schema, which also checks formats. One that `table` lacks stays unchecked. */
export const withFormats = <T>(schema: ModelSchema<T>, table: Formats = formats): ModelSchema<T> =>
  checkingFormats(schema, table)
