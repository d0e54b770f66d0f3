// Reads one parameter's text as OpenAPI's "Style Examples" table writes it.
import type { Field } from '../core/hints/table'
import { isJson } from '../core/media-types'
import type { Linked } from '../validator/format'
import { bestOf, coerce } from './coerce'
import { outlineOf } from './outline'

/** How the text of one place is read. */
export interface Reader {
  /** Undoes the place's escaping. It may throw a `URIError`. */
  decode(text: string): string
  parse(json: string): unknown
}

const DELIMITERS: Record<string, RegExp | undefined> = {
  spaceDelimited: /%20|[ +]/,
  pipeDelimited: /%7c|\|/i,
  tabDelimited: /%09|\t/,
}

export function splitPair(text: string): [name: string, value: string] {
  const at = text.indexOf('=')
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)]
}

/** The text itself if it is no JSON, for the schema to judge. */
export function fromJson(text: string, { parse }: Reader): unknown {
  try {
    return parse(text)
  } catch {
    return text
  }
}

/** `a,1,b,2` as pairs. A name with no value gets an empty one. */
const alternating = (pieces: string[]): [string, string][] =>
  pieces.flatMap((name, index): [string, string][] =>
    index % 2 === 0 ? [[name, pieces[index + 1] ?? '']] : [],
  )

/** Reads a value that stands in one piece of text, which is still escaped. */
export function readStyled(schema: Linked, text: string, field: Field, reader: Reader): unknown {
  const { style = '', explode, contentType = '' } = field
  const { decode } = reader
  if (isJson(contentType)) return fromJson(decode(text), reader)

  const prefix = style === 'label' ? '.' : style === 'matrix' ? ';' : ''
  const rest = text.startsWith(prefix) ? text.slice(prefix.length) : text
  const unnamed = (piece: string): string => (style === 'matrix' ? splitPair(piece)[1] : piece)
  const pieces =
    explode && prefix ? rest.split(prefix) : unnamed(rest).split(DELIMITERS[style] ?? ',')

  const { kinds } = outlineOf(schema)
  const readings: unknown[] = []
  if (kinds.has('object')) {
    const pairs = explode ? pieces.map(splitPair) : alternating(pieces)
    readings.push(Object.fromEntries(pairs.map((pair) => pair.map(decode))))
  }
  if (kinds.has('array')) {
    readings.push(rest ? (explode ? pieces.map(unnamed) : pieces).map(decode) : [])
    // `URLSearchParams` escapes the commas between items too.
    readings.push(decode(unnamed(rest)).split(','))
  }
  const whole = decode(unnamed(rest))
  if (pieces.length > 1) readings.push(whole)
  else if (kinds.has('string') || kinds.has('number') || kinds.has('boolean'))
    readings.unshift(whole)
  else readings.push(whole)
  return bestOf(
    schema,
    readings.map((reading) => coerce(schema, reading)),
  )
}
