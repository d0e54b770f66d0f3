// What a schema says, read without the generator's model.
import { isRecord, type Node, pointee } from '../openapi'

export type Side = 'request' | 'reply'

/** One way to meet a schema: all that holds once a branch of each union is chosen. */
export type Reading = Node[]

/** Unions in one `allOf` multiply. Past this many readings, the others are left out. */
const MOST_READINGS = 200

function withParts(document: Node, known: Node[], added: unknown[]): Node[] {
  const found = new Set([...known, ...added.filter(isRecord)])
  for (const { $ref, allOf } of found) {
    const parts = [typeof $ref === 'string' && pointee(document, $ref), allOf].flat()
    for (const part of parts.filter(isRecord)) found.add(part)
  }
  return [...found]
}

const unionsOf = (parts: Node[]): Node[][] =>
  parts.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf]).filter((list) => list?.length > 0)

export function readingsOf(document: Node, schemas: unknown[]): Reading[] {
  const readings: Reading[] = []
  const choose = (parts: Node[]): void => {
    // A child that extends the parent which lists it has already chosen its branch.
    const isChosen = (branch: Node): boolean =>
      parts.includes(branch) || (branch.$ref && parts.includes(pointee(document, branch.$ref)))
    const open = unionsOf(parts).find((branches) => !branches.some(isChosen))
    if (!open) readings.push(parts)
    for (const branch of open?.filter(isRecord) ?? []) {
      if (readings.length < MOST_READINGS) choose(withParts(document, parts, [branch]))
    }
  }
  choose(withParts(document, [], schemas))
  return readings
}

export const isComplete = (readings: Reading[]): boolean => readings.length < MOST_READINGS

export const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

function common<Item>(lists: Item[][]): Item[] | undefined {
  return lists[0]?.filter((item) => lists.every((list) => list.includes(item)))
}

/** The kinds of value that it admits, if it says. */
export function kindsOf(reading: Reading): string[] | undefined {
  const lists = reading
    .filter(({ type }) => type)
    .map(({ type }) => [type].flat().map((name) => (name === 'integer' ? 'number' : name)))
  const hasProperties = reading.some((part) => Object.keys(part.properties ?? {}).length > 0)
  return common(lists) ?? (hasProperties ? ['object'] : undefined)
}

/** The values that it lists, if it does. */
export const valuesOf = (reading: Reading): unknown[] | undefined =>
  common(
    reading
      .map((part) => ('const' in part ? [part.const] : part.enum))
      .filter((list) => Array.isArray(list)),
  )

export const requiredOf = (reading: Reading): string[] =>
  reading.flatMap(({ required }) => (Array.isArray(required) ? required : []))

export const namesOf = (reading: Reading): string[] => [
  ...new Set([
    ...reading.flatMap(({ properties }) => Object.keys(properties ?? {})),
    ...requiredOf(reading),
  ]),
]

export const declarationsOf = (reading: Reading, name: string): Node[] =>
  reading.flatMap(({ properties = {} }) =>
    Object.hasOwn(properties, name) ? [properties[name]] : [],
  )

export const childrenOf = (reading: Reading, keyword: string): Node[] =>
  reading.map((part) => part[keyword]).filter(isRecord)

/** Whether a property with these declarations belongs to the other side only. */
export function isLeftOut(document: Node, declarations: Node[], side: Side): boolean {
  const flag = side === 'request' ? 'readOnly' : 'writeOnly'
  const readings = readingsOf(document, declarations)
  return readings.some((reading) => reading.some((part) => part[flag] === true))
}
