import type { HintedStyle } from '../types/hints'
import type { ParameterLocation } from '../types/serializers'
import { cookieText, type Escape, headerText, percentEncoded, reservedIn } from './escapes'
import { membersOf, type Plain, toPlain } from './values'

type ByStyle = Record<string, string | undefined>

/** Writes `a[0][b]=c` for every leaf under `name`, which is already escaped. */
function bracketed(
  name: string,
  value: NonNullable<Plain>,
  escapeValue: Escape,
  depth = 0,
): string {
  if (typeof value === 'string') return `${name}=${escapeValue(value)}`
  if (depth > 64) throw new TypeError('it has a cycle or nests too deeply')
  return joinPairs(
    membersOf(value).map(([key, member]) =>
      bracketed(`${name}%5B${percentEncoded(key)}%5D`, member, escapeValue, depth + 1),
    ),
  )
}

/** Joins the pairs of a query or a form. A member with no value has none. */
export const joinPairs = (pairs: (string | undefined)[]): string => pairs.filter(Boolean).join('&')

/**
 * Writes one parameter as OpenAPI's "Style Examples" table does, or gives `undefined` when it has
 * no value. `location` decides the default style and the escaping.
 */
export function serializeParameter(
  location: ParameterLocation,
  name: string,
  input: unknown,
  chosen: HintedStyle = {},
): string | undefined {
  const value = toPlain(chosen.toText?.(input) ?? input)
  if (value === undefined) return undefined

  const inPairs = location === 'query' || location === 'cookie'
  const {
    style = inPairs ? 'form' : 'simple',
    explode = style === 'form' || style === 'cookie',
    allowReserved,
  } = chosen
  const prefix = style === 'label' ? '.' : style === 'matrix' ? ';' : ''
  const escapeName =
    location === 'header' ? headerText : style === 'cookie' ? cookieText : percentEncoded
  const escapeSegment =
    allowReserved && escapeName === percentEncoded ? reservedIn(location) : escapeName
  const escapeValue: Escape = chosen.multiSegment
    ? (text) => text.replace(/[^/]+/g, escapeSegment)
    : escapeSegment
  const named = inPairs || style === 'matrix' ? `${escapeName(name)}=` : ''
  if (typeof value === 'string') return prefix + named + escapeValue(value)

  const members = membersOf(value)
  if (!members.length) return undefined
  const isList = Array.isArray(value)
  const isNested = members.some(([, member]) => typeof member !== 'string')

  if (location === 'query') {
    const hasStyle = chosen.style || chosen.explode !== undefined
    // The members of an exploded form object are parameters in their own right.
    if (hasStyle && style === 'form' && explode && !isList) {
      return joinPairs(
        members.map(([key, member]) =>
          serializeParameter(location, key, member, { allowReserved }),
        ),
      )
    }
    // Brackets are what servers expect of nesting, and of an object with no style.
    if (isNested || style === 'deepObject' || !(isList || hasStyle)) {
      return bracketed(escapeName(name), value, escapeValue)
    }
  }
  if (isNested) throw new TypeError(`a ${location} parameter cannot nest`)

  const delimiter = ({ spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' } as ByStyle)[
    style
  ]
  const between = delimiter ? escapeName(delimiter) : ','
  const items = members.map(([key, member]) => {
    const text = escapeValue(member as string)
    if (isList) return explode ? named + text : text
    return escapeName(key) + (explode ? '=' : between) + text
  })
  if (!explode) return prefix + named + items.join(between)
  return prefix + items.join(prefix || (style === 'simple' ? ',' : style === 'cookie' ? '; ' : '&'))
}
