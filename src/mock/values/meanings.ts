/** What a property's name says of its value. */
import type { Place } from './job'
import type { Random } from './random'
import { entryOf } from './table'
import {
  CITIES,
  FAMILY_NAMES,
  GIVEN_NAMES,
  NOUNS,
  personOf,
  phraseOf,
  SENTENCES,
  slugOf,
} from './words'

/** Goes by the last two words of a name or else the last, in the singular or the plural. */
function lookUp<Entry>(table: Record<string, Entry>, name: string): Entry | undefined {
  const words = name.match(/[A-Z]?[a-z\d]+|[A-Z]+s?(?![a-z])/g) ?? []
  for (const count of [2, 1]) {
    const ending = words.slice(-count).join(' ').toLowerCase()
    for (const form of [ending, ending.replace(/s$/, ''), ending.replace(/es$/, '')]) {
      const entry = entryOf(table, form)
      if (entry) return entry
    }
  }
}

const RANGES: Record<string, [number, number]> = {
  id: [1, 9999],
  year: [2015, 2025],
  month: [1, 12],
  day: [1, 28],
  hour: [1, 23],
  'minute|second': [1, 59],
  age: [18, 70],
  'lat|latitude': [30, 60],
  'lng|lon|longitude': [1, 30],
  port: [3000, 9000],
  'rating|star|priority|level|version|page|rank': [1, 5],
  'ratio|probability|confidence': [0, 1],
  'width|height': [100, 999],
  'price|amount|cost|balance': [5, 500],
  'count|quantity|total': [1, 20],
  'timestamp|at|created|updated': [1_704_067_200, 1_735_689_599],
}

export const usualRange = ({ name }: Place): [number, number] => lookUp(RANGES, name) ?? [1, 100]

const FORMATS: Record<string, string> = {
  'email|mail|email address': 'email',
  'url|uri|href|link|website|homepage|endpoint|avatar|image|photo': 'uri',
  'uuid|guid': 'uuid',
  'at|timestamp|datetime|date time|time|created|updated|modified': 'date-time',
  'date|birthday': 'date',
  'ip|ip address': 'ipv4',
  'host|hostname|host name|domain|domain name': 'hostname',
}

export const usualFormat = ({ name }: Place): string | undefined => lookUp(FORMATS, name)

type Write = (random: Random) => string

const oneOf =
  (...texts: string[]): Write =>
  (random) =>
    random.pick(texts)

export const hexOf = (random: Random, length: number): string =>
  Array.from({ length }, () => random.integer(0, 15).toString(16)).join('')

const TEXTS: Record<string, Write> = {
  'first name|firstname|given name': (random) => random.pick(GIVEN_NAMES),
  'last name|lastname|family name|surname': (random) => random.pick(FAMILY_NAMES),
  'username|user name|login|handle|nickname': (random) =>
    `${random.pick(GIVEN_NAMES).toLowerCase()}${random.integer(1, 99)}`,
  'full name|author|owner|by': personOf,
  'file|filename|file name': (random) => `${slugOf(random)}.txt`,
  'company|company name|organization': (random) => `${phraseOf(random)} Ltd`,
  'id|identifier|key|ref|reference': (random) => hexOf(random, 8),
  'token|secret|password|cursor|etag|signature': (random) => hexOf(random, 16),
  'sha|hash|checksum|digest': (random) => hexOf(random, 40),
  'description|summary|message|comment|note|body|text|content|detail|reason|bio': (random) =>
    random.pick(SENTENCES),
  'phone|phone number|mobile|fax|telephone': (random) => `+120255501${random.integer(10, 99)}`,
  'city|town|location': (random) => random.pick(CITIES),
  'street|address|line1': (random) => `${random.integer(1, 99)} ${phraseOf(random)} Road`,
  'zip|zipcode|zip code|postcode|postal code': (random) => `${random.integer(10000, 99999)}`,
  'country|country code': oneOf('US', 'DE', 'JP', 'BR', 'FR'),
  'currency|currency code': oneOf('USD', 'EUR', 'JPY', 'GBP'),
  'language|lang|locale|language code': oneOf('en', 'de', 'fr', 'es'),
  'timezone|time zone': oneOf('Europe/Lisbon', 'Asia/Tokyo', 'America/Denver'),
  'color|colour': (random) => `#${hexOf(random, 6)}`,
  'content type|mime type|media type': oneOf('text/plain', 'image/png', 'application/pdf'),
  'status|state': oneOf('active', 'pending', 'complete'),
  'type|kind|category|mode': oneOf('standard', 'basic', 'custom', 'premium'),
  version: (random) => `${random.integer(1, 4)}.${random.integer(0, 9)}.${random.integer(0, 9)}`,
  'price|amount|cost|balance|total': (random) => `${random.integer(5, 500)}.00`,
  'number|count|code': (random) => `${random.integer(1000, 9999)}`,
  slug: slugOf,
  path: (random) => `/${slugOf(random)}`,
  tag: (random) => random.pick(NOUNS),
}

const PEOPLE = { 'user|author|owner|customer|person|member|contact|employee': personOf }

export function usualText({ name, owner }: Place, random: Random): string {
  const write = lookUp(TEXTS, name) ?? (/^name$/i.test(name) ? lookUp(PEOPLE, owner) : undefined)
  return (write ?? phraseOf)(random)
}
