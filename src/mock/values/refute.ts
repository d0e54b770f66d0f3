/** Turns "must not meet this schema" into rules that a value can be built from. */
import type { Linked, LinkedRules, Side } from '../../validator/format'
import type { Judge } from './judge'
import { allows, gather, isOtherSides, type Parts, schemasAt, TYPES, valuesOf } from './parts'

const OPPOSITES = [
  ['minimum', 'exclusiveMaximum', 'number', 0],
  ['maximum', 'exclusiveMinimum', 'number', 0],
  ['exclusiveMinimum', 'maximum', 'number', 0],
  ['exclusiveMaximum', 'minimum', 'number', 0],
  ['minLength', 'maxLength', 'string', -1],
  ['maxLength', 'minLength', 'string', 1],
  ['minItems', 'maxItems', 'array', -1],
  ['maxItems', 'minItems', 'array', 1],
  ['minProperties', 'maxProperties', 'object', -1],
  ['maxProperties', 'minProperties', 'object', 1],
] as const

const withMember = (name: string, schema: Linked): Linked => ({
  type: 'object',
  required: [name],
  properties: { [name]: schema },
})

/** Of the values that a schema refuses, `null` does least harm to code that reads it anyway. */
const blankFor = (schema: Linked, judge: Judge): Linked =>
  judge.fits(schema, null) ? { not: schema } : { type: 'null' }

function breachesOfObject(
  part: LinkedRules,
  own: Parts,
  isDeclared: boolean,
  judge: Judge,
): Linked[] {
  const { properties = {}, required = [], additionalProperties } = part
  const names = new Set(own.flatMap((one) => Object.keys(one.properties ?? {})))
  const needed = own.flatMap((one) => one.required ?? [])
  const differs = (name: string, schema: Linked): boolean =>
    schema !== true && !schemasAt(own, name).some((one) => isSame(one, schema))
  const wrong = Object.entries(properties)
    .filter(([name, schema]) => names.has(name) === isDeclared && differs(name, schema))
    .map(([name, schema]) =>
      withMember(name, isDeclared ? { not: schema } : blankFor(schema, judge)),
    )
  const others = [...(isDeclared ? names : ['extra'])].filter(
    (name) => !Object.hasOwn(properties, name),
  )
  const extra =
    additionalProperties === undefined || additionalProperties === true
      ? []
      : others.map((name) => withMember(name, { not: additionalProperties }))
  const lacking = (isDeclared ? required : [])
    .filter((name) => !needed.includes(name))
    .map((name): Linked => ({ type: 'object', properties: { [name]: false } }))
  return [...lacking, ...wrong, ...extra]
}

/** Whether two schemas are written alike, as the members of two branches often are. */
function isSame(a: Linked, b: Linked): boolean {
  const targets: Linked[] = []
  const textOf = (schema: Linked): string =>
    JSON.stringify(schema, (key, held) => {
      if (key === '$examples') return undefined
      if (typeof held !== 'function') return held
      targets.push(held())
      return targets.indexOf(held())
    })
  return a === b || textOf(a) === textOf(b)
}

function breachesOf(part: LinkedRules, own: Parts, judge: Judge): Linked[] {
  const { items, prefixItems = [], contains, not, if: condition } = part
  const found = breachesOfObject(part, own, true, judge)
  const types = TYPES.filter((type) => !allows(part, type))
  if (types.length > 0) found.push({ type: types })
  for (const [keyword, opposite, type, shift] of OPPOSITES) {
    const limit = part[keyword]
    if (limit !== undefined) found.push({ type, [opposite]: limit + shift })
  }
  if (items !== undefined) found.push({ type: 'array', contains: { not: items } })
  if (contains !== undefined) found.push({ type: 'array', items: { not: contains } })
  for (const [index, item] of prefixItems.entries()) {
    const before = Array<Linked>(index).fill(true)
    found.push({ type: 'array', minItems: index + 1, prefixItems: [...before, { not: item }] })
  }
  if (not !== undefined) found.push(not)
  for (const branches of [part.anyOf, part.oneOf])
    if (branches) found.push({ allOf: branches.map((branch) => ({ not: branch })) })
  if (condition !== undefined) {
    found.push({ allOf: [condition], not: part.then ?? true })
    found.push({ allOf: [{ not: condition }], not: part.else ?? true })
  }
  for (const [name, names] of Object.entries(part.dependentRequired ?? {}))
    found.push({ ...(withMember(name, true) as LinkedRules), not: { required: names } })
  return found
}

/**
 * Schemas of which each breaks a rule of `avoided`, for a value that is built from `own`. With
 * `mayStray`, they ask for a property that `own` does not declare, where one serves.
 */
export function refutationsOf(
  avoided: Linked,
  own: Parts,
  mayStray: boolean,
  judge: Judge,
): Linked[] {
  const isPossible = (breach: Linked): boolean =>
    TYPES.some((type) => [...own, ...gather([breach])].every((part) => allows(part, type)))
  const parts = gather([avoided]).filter((part) => !own.includes(part))
  const strays = mayStray ? parts.flatMap((part) => breachesOfObject(part, own, false, judge)) : []
  const possible = strays.filter(isPossible)
  if (possible.length > 0) return possible
  return parts.flatMap((part) => breachesOf(part, own, judge)).filter(isPossible)
}

/**
 * Asks for one of the properties that `own` declares, if it requires none. An object that holds only
 * another branch's properties would fit the type of no branch.
 */
export function anchorsOf(own: Parts, side: Side): Linked[] {
  if (own.some((part) => part.required?.length)) return []
  const anyOf = valuesOf(own, 'properties')
    .flatMap(Object.keys)
    .filter((name) => !isOtherSides(own, name, side))
    .map((name): Linked => ({ required: [name] }))
  return anyOf.length > 0 ? [{ anyOf }] : []
}
