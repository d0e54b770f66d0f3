import type { ParameterLocation, ParameterStyle } from '../types/serializers'
import { cookieText, type Escape, headerText, percentEncoded, reservedIn } from './escapes'
import type { Member } from './values'

const DELIMITERS: Record<string, string | undefined> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

/**
 * Writes text, or members that are all text, as OpenAPI's "Style Examples" table does. `location`
 * decides the default style and the escaping.
 */
export function writeStyled(
  location: ParameterLocation,
  name: string,
  value: string | Member[],
  chosen: ParameterStyle,
  isList?: boolean,
): string {
  const inPairs = location === 'query' || location === 'cookie'
  const {
    style = inPairs ? 'form' : 'simple',
    explode = style === 'form' || style === 'cookie',
    allowReserved,
  } = chosen
  const escapeName =
    location === 'header' ? headerText : style === 'cookie' ? cookieText : percentEncoded
  const escapeSegment =
    allowReserved && escapeName === percentEncoded ? reservedIn(location) : escapeName
  const escapeValue: Escape = chosen.multiSegment
    ? (text) => text.replace(/[^/]+/g, escapeSegment)
    : escapeSegment

  const prefix = style === 'label' ? '.' : style === 'matrix' ? ';' : ''
  const named = inPairs || style === 'matrix' ? `${escapeName(name)}=` : ''
  if (typeof value === 'string') return prefix + named + escapeValue(value)

  const between = DELIMITERS[style] ? escapeName(DELIMITERS[style]) : ','
  const items = value.map(([key, member]) => {
    if (typeof member !== 'string') throw new TypeError(`a ${location} parameter cannot nest`)
    const text = escapeValue(member)
    if (isList) return explode ? named + text : text
    return escapeName(key as string) + (explode ? '=' : between) + text
  })
  if (!explode) return prefix + named + items.join(between)
  return prefix + items.join(prefix || (style === 'simple' ? ',' : style === 'cookie' ? '; ' : '&'))
}
