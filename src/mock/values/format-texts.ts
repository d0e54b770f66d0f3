/** Text in each `format`. Names and addresses are those that are set aside for examples. */
import { hexOf } from './meanings'
import type { Random } from './random'
import { entryOf } from './table'
import { GIVEN_NAMES, NOUNS, personOf, phraseOf, slugOf } from './words'

/** `size` is a length to aim for, where the usual one was refused. */
type Write = (random: Random, size?: number) => string

const START = 1_704_067_200_000
const MINUTES_A_YEAR = 525_600

const momentOf = (random: Random): string =>
  new Date(START + random.integer(0, MINUTES_A_YEAR) * 60_000).toISOString()

const dateTime: Write = (random, size = 0) => {
  const seconds = momentOf(random).slice(0, 19)
  if (size === 25) return `${seconds}+00:00`
  return size > 21 ? `${seconds}.${'0'.repeat(size - 21)}Z` : `${seconds}Z`
}

/** Letters between `before` and `after`, so that the whole has the given size. */
function filled(random: Random, before: string, after: string, size: number): string {
  const length = Math.max(1, size - before.length - after.length)
  return before + ''.padEnd(length, random.pick(GIVEN_NAMES).toLowerCase()) + after
}

const email: Write = (random, size) =>
  size === undefined
    ? `${personOf(random).toLowerCase().replace(' ', '.')}@example.com`
    : filled(random, '', size > 12 ? '@example.com' : '@a.io', size)

const uri: Write = (random, size) =>
  size === undefined
    ? `https://example.com/${slugOf(random)}`
    : filled(random, size > 20 ? 'https://example.com/' : 'http://', size > 20 ? '' : '.io', size)

const hostname: Write = (random, size) =>
  size === undefined
    ? `${random.pick(NOUNS)}.example.com`
    : filled(random, '', size > 12 ? '.example.com' : '', size)

const uuid: Write = (random) =>
  'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x+/g, (run) => hexOf(random, run.length))

const time: Write = (random, size) => dateTime(random, size && size + 11).slice(11)
const pointer: Write = (random, size) =>
  size === undefined ? `/${random.pick(NOUNS)}` : filled(random, '/', '', size)
const digits: Write = (random) => `${random.integer(1, 9999)}`

const WRITERS: Record<string, Write> = {
  'date-time|datetime|iso-date-time|timestamp': dateTime,
  date: (random) => momentOf(random).slice(0, 10),
  'time|iso-time': time,
  duration: (random) => `PT${random.integer(1, 59)}M`,
  'http-date': (random) => new Date(momentOf(random)).toUTCString(),
  'email|idn-email': email,
  'uri|url|iri|uri-reference|iri-reference|uri-template': uri,
  'hostname|idn-hostname': hostname,
  ipv4: (random) => `192.0.2.${random.integer(1, 254)}`,
  ipv6: (random) => `2001:db8::${random.integer(1, 65535).toString(16)}`,
  'uuid|uuid4|guid': uuid,
  'byte|base64': (random, size) =>
    btoa(size === undefined ? phraseOf(random) : ''.padEnd((size >> 2) * 3, phraseOf(random))),
  'json-pointer': pointer,
  'json-pointer-uri-fragment': (random) => `#${pointer(random)}`,
  'relative-json-pointer': (random) => `0${pointer(random)}`,
  regex: (random) => `^${random.pick(NOUNS)}`,
  'int32|int64|uint32|uint64|integer': digits,
  'decimal|double|float|number': (random) => `${digits(random)}.50`,
}

export const writerOf = (format = ''): Write | undefined => entryOf(WRITERS, format)
