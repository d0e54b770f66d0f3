import type { LinkedRules } from '../../validator/format'
import { makeFile } from './files'
import { writerOf } from './format-texts'
import type { Job, Place } from './job'
import { usualFormat, usualText } from './meanings'
import { type Parts, sizesOf, valuesOf } from './parts'
import { matchAll } from './patterns/match'
import { NOUNS, SENTENCES } from './words'

const TRIES = 12
/** A pattern often stands for one of these, and would by itself allow a month 76. */
const OFTEN_PATTERNS = ['integer', 'date', 'date-time', 'uuid', 'email', 'uri']

function* candidatesFor(parts: Parts, { random }: Job, place: Place): Generator<string> {
  const [least, most] = sizesOf(parts, 'Length')
  const patterns = valuesOf(parts, 'pattern')
  const declared = valuesOf(parts, 'format')
    .map((format) => writerOf(format))
    .find(Boolean)
  const write = declared ?? writerOf(usualFormat(place))
  const usual = write ? write(random) : usualText(place, random)
  const size = Math.max(least, Math.min(most, usual.length))

  if (place.attempt < 4 || declared) yield usual
  else if (place.attempt < 8) yield `${usual} ${random.integer(2, 9999)}`
  if (write) yield write(random, size)
  if (place.attempt < 8) {
    if (usual.length > most && most > 3) yield usual.slice(0, most).replace(/ \S*$/, '')
    if (usual.length < least) yield `${usual} `.padEnd(least, `${SENTENCES.join(' ')} `)
    yield usual.toLowerCase().replaceAll(' ', '-')
    yield usual.replaceAll(' ', '')
    yield random.pick(NOUNS)
  }
  if (patterns.length > 0 && !declared && place.attempt < 8)
    for (const format of OFTEN_PATTERNS) yield writerOf(format)?.(random) ?? ''
  if (place.attempt >= 12 && random.chance(0.2)) yield ''
  const shapes = patterns.length > 0 ? patterns : [place.attempt < 8 ? '^[a-z]*$' : '^\\w*$']
  for (let tried = 0; tried < TRIES * shapes.length; tried++) {
    const match = matchAll(shapes, [least, most], random, tried + place.attempt)
    yield match
    if (!declared) continue
    yield declared(random, random.integer(least, Math.min(most, least + 40)))
    // The pattern may give just the start or the end of what the format asks for.
    for (const { index } of usual.matchAll(/\b/g))
      yield* [usual.slice(0, index) + match, match + usual.slice(index)]
  }
}

const textRules = /* @__PURE__ */ new WeakMap<LinkedRules, LinkedRules>()

/** Unions and conditions are for the caller to judge. */
function textRulesOf(part: LinkedRules): LinkedRules {
  const { minLength, maxLength, pattern, format } = part
  const rules = textRules.get(part) ?? { minLength, maxLength, pattern, format }
  textRules.set(part, rules)
  return rules
}

export function makeString(parts: Parts, job: Job, place: Place): unknown {
  if (valuesOf(parts, '$as').includes('file')) return makeFile(job.random.pick(SENTENCES))
  const rules = parts.map(textRulesOf)
  for (const text of candidatesFor(parts, job, place))
    if (rules.every((rule) => job.judge.fits(rule, text))) return text
}
