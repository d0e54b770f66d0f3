// Proves, from the document alone, that no value can meet a schema.
import type { Judge } from '../ajv/judge'
import { isRecord, type Node, resolve } from '../openapi'
import {
  childrenOf,
  declarationsOf,
  isComplete,
  isLeftOut,
  kindsOf,
  type Reading,
  readingsOf,
  requiredOf,
  type Side,
  valuesOf,
} from '../types/readings'

const NOTES = /^(description|title|examples?|default|deprecated|externalDocs|xml|x-.*)$/
/** Text before `^` or after `$`, as in `/^a$/`. */
const MISPLACED_ANCHOR = /^\/\^|(?<!\\)\$[:/]/
/** The dots are not escaped, so no repeat may have a character after it. */
const ANY_TWO_BARRED = '(?!--|__|..)'

export function whyUnmeetable(
  document: Node,
  root: Node,
  side: Side,
  accepts: Judge,
): string | undefined {
  const rulesOf = (schema: Node): string[] =>
    Object.entries(resolve(document, schema))
      .filter(([keyword]) => !NOTES.test(keyword))
      .map((entry) =>
        JSON.stringify(entry, (key, held) =>
          NOTES.test(key) && typeof held === 'string' ? undefined : held,
        ),
      )

  function overlapIn(reading: Reading): string | undefined {
    for (const { oneOf = [] } of reading) {
      const own = oneOf.findIndex((branch: Node) => reading.includes(branch))
      const rules = rulesOf(oneOf[own])
      const isCovered = (other: Node, index: number): boolean =>
        index !== own && rulesOf(other).every((rule) => rules.includes(rule))
      if (own >= 0 && oneOf.some(isCovered)) return 'what meets one branch of a oneOf meets another'
    }
  }

  function ofText({ pattern, minLength = 0 }: Node): string | undefined {
    if (typeof pattern !== 'string') return undefined
    const isVoid =
      MISPLACED_ANCHOR.test(pattern) || (pattern.includes(ANY_TWO_BARRED) && minLength > 2)
    return isVoid ? `no text matches ${pattern}` : undefined
  }

  function ofObject(reading: Reading, around: Node[]): string | undefined {
    const tags = reading.flatMap(({ discriminator }) => discriminator?.propertyName ?? [])
    for (const name of [...requiredOf(reading), ...tags]) {
      const declared = declarationsOf(reading, name)
      if (isLeftOut(document, declared, side)) continue
      const isBarred = (part: Node): boolean =>
        part.additionalProperties === false &&
        !part.patternProperties &&
        !Object.hasOwn(part.properties ?? {}, name)
      if (reading.some(isBarred)) return `${name} is required, and not allowed`
      const inner = declared.some((one) => around.includes(one))
        ? 'it requires itself'
        : why(declared, [...around, ...declared])
      if (inner) return `${name}: ${inner}`
    }
  }

  function ofReading(reading: Reading, around: Node[]): string | undefined {
    const [kind, ...others] = kindsOf(reading) ?? ['any']
    if (!kind) return 'its parts have no type in common'
    if (valuesOf(reading)?.every((one) => reading.some((part) => accepts(part, one) === false)))
      return 'no listed value meets its other rules'
    const overlap = overlapIn(reading)
    if (overlap || others.length > 0) return overlap
    if (reading.every((part) => !part.type || part.nullable)) return undefined
    if (kind === 'string') return reading.map(ofText).find(Boolean)
    if (kind === 'object') return ofObject(reading, around)
    const hasItems = kind === 'array' && reading.some(({ minItems }) => minItems > 0)
    return hasItems ? why(childrenOf(reading, 'items'), around) : undefined
  }

  function why(schemas: Node[], around: Node[]): string | undefined {
    const readings = readingsOf(document, schemas.filter(isRecord))
    const reasons = readings.map((reading) => ofReading(reading, around))
    if (!isComplete(readings) || reasons.includes(undefined)) return undefined
    return [...new Set(reasons)].join('; or ')
  }

  return why([root], [])
}
