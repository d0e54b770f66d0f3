// Reads a request's parameters by the types and styles of a generated route.
import type { DocumentRoute } from '../contract/document'
import type { Field } from '../core/hints/table'
import { parseTemplate } from '../core/request/template'
import type { ParameterLocation } from '../core/types/serializers'
import type { Linked } from '../validator/format'
import { type Read, rootOf } from './document-body'
import { memberOf, outlineOf } from './outline'
import { readPairs } from './pairs'
import { toFields } from './read'
import { type Reader, readStyled, splitPair } from './styles'

export const LOCATIONS: ParameterLocation[] = ['path', 'query', 'header', 'cookie']

interface Source {
  request: Request
  /** The template. */
  path: string
  /** Still escaped. */
  variables: [string, string][]
  parse: Reader['parse']
}

type ReadGroup = (
  root: Linked,
  fields: Record<string, Field>,
  source: Source,
) => Record<string, unknown>

/** As `URLSearchParams` does it, which keeps a stray `%`. */
const decodeQuery = (text: string): string => new URLSearchParams(`_=${text}`).get('_') ?? ''

const decodeCookie = (text: string): string =>
  decodeQuery(text.replace(/[+&]/g, encodeURIComponent))

const readPath: ReadGroup = (root, fields, { path, variables, parse }) => {
  const declared = outlineOf(root).properties
  const written = new Map(parseTemplate(path).variables.map((one) => [one.name, one]))
  const entries = variables.map(([variable, text]) => {
    const { bare = variable, style = {} } = written.get(variable) ?? {}
    const name = declared.has(variable) ? variable : bare
    // Matching has taken off what `{.id}` or `{;id}` puts in front.
    const prefix = style.style === 'label' ? '.' : style.style === 'matrix' ? `;${name}=` : ''
    const reader = { decode: decodeURIComponent, parse }
    return [
      name,
      readStyled(memberOf(root, name), prefix + text, { ...style, ...fields[name] }, reader),
    ]
  })
  return Object.fromEntries(entries)
}

const readQuery: ReadGroup = (root, fields, { request, parse }) => {
  const pairs = new URL(request.url).search.slice(1).split('&').filter(Boolean).map(splitPair)
  const sent = toFields(pairs.map(([name, text]): [string, string] => [decodeQuery(name), text]))
  return readPairs(root, { sent, fields, isBody: false, decode: decodeQuery, parse })
}

const readHeader: ReadGroup = (root, fields, { request, parse }) => {
  // A list may have spaces after its commas.
  const reader = { decode: (text: string) => text.trim(), parse }
  const declared = outlineOf(root).properties
  return Object.fromEntries(
    Array.from(request.headers, ([name, text]) => {
      const schema = declared.get(name)
      return [name, schema ? readStyled(schema, text, fields[name] ?? {}, reader) : text]
    }),
  )
}

const readCookie: ReadGroup = (root, fields, { request, parse }) => {
  const pairs = (request.headers.get('cookie') ?? '').split(';').flatMap((cookie) => {
    const [name, text] = splitPair(cookie.trim())
    const { style, explode = true } = fields[name] ?? {}
    // The `cookie` style escapes nothing, and the `form` style joins an exploded value with `&`.
    if (style === 'cookie') return [[name, text.replaceAll('%', '%25')] as [string, string]]
    const isJoined = explode && /^[^&]*(&[^&=]+=[^&]*)+$/.test(text) && hasStructure(root)
    return name ? (isJoined ? cookie.trim().split('&') : [cookie.trim()]).map(splitPair) : []
  })
  const sent = toFields(pairs.map(([name, text]): [string, string] => [decodeCookie(name), text]))
  // A browser sends a name once for each path that has it, the closest first.
  for (const [name, schema] of outlineOf(root).properties) {
    const texts = sent[name]
    if (Array.isArray(texts) && !outlineOf(schema).kinds.has('array')) sent[name] = texts[0] ?? ''
  }
  return readPairs(root, { sent, fields, isBody: false, decode: decodeCookie, parse })
}

const hasStructure = (root: Linked): boolean =>
  [...outlineOf(root).properties.values()].some((schema) => {
    const { kinds } = outlineOf(schema)
    return kinds.has('array') || kinds.has('object')
  })

const READERS = { path: readPath, query: readQuery, header: readHeader, cookie: readCookie }

export function readParameters(
  route: DocumentRoute,
  location: ParameterLocation,
  source: Source,
): Read {
  const schema = route.parameters?.[location]
  try {
    return {
      value: READERS[location](rootOf(schema), route.fields?.[location] ?? {}, source),
      schema,
    }
  } catch (error) {
    if (!(error instanceof URIError)) throw error
    return { issues: [{ field: location, message: 'Its percent-encoding is broken' }] }
  }
}
