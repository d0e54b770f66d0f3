import { isDeepStrictEqual } from 'node:util'
import { isForm } from './call'

/** A request as a server would get it. Nothing is decoded, so equal means equal bytes. */
export interface Wire {
  method: string
  /** Up to the query. */
  url: string
  query: string[]
  /** By lower-case name, with `content-type` less its boundary, and without `cookie`. */
  headers: Record<string, string>
  cookies: string[]
  /** The pairs of a form, the parts of a multipart body, or else the whole. One byte a character. */
  body: string[]
}

/** Stands for the page that a relative server is resolved against. */
const PAGE = 'https://page.invalid'

export const bytesOf = (text: string): string => Buffer.from(text).toString('latin1')

const split = (text: string, separator: string): string[] => text.split(separator).filter(Boolean)

/** Does what `fetch` does to its arguments, short of sending them. */
export async function toWire(address: string, init: RequestInit): Promise<Wire> {
  const url = new URL(address, PAGE)
  const query = split(url.search.slice(1), '&')
  url.search = url.hash = ''

  const content = new Response(init.body)
  const { cookie = '', ...headers } = Object.fromEntries([
    ...content.headers,
    ...new Headers(init.headers),
  ])
  const text = Buffer.from(await content.arrayBuffer()).toString('latin1')
  const [, boundary] = content.headers.get('content-type')?.split('; boundary=') ?? []
  let body = isForm(headers['content-type']) ? split(text, '&') : text ? [text] : []
  if (boundary) {
    headers['content-type'] = headers['content-type']?.replace(`; boundary=${boundary}`, '') ?? ''
    body = text
      .split(`--${boundary}`)
      .slice(1, -1)
      .map((part) => part.slice(2, -2))
  }
  const method = init.method ?? 'GET'
  return { method, url: url.href, query, headers, cookies: split(cookie, '; '), body }
}

/** The order of names is free, but not the order of one name's values. */
function byName(items: string[]): string[] {
  const nameOf = (item: string): string => /^[^=]*(="[^"]*")?/.exec(item)?.[0] ?? ''
  return items.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : nameOf(a) > nameOf(b) ? 1 : 0))
}

const linesOf = ({ method, url, query, headers, cookies, body }: Wire): string[] => [
  `${method} ${url}`,
  ...byName(query).map((pair) => `query ${pair}`),
  ...Object.entries(headers)
    .map(([name, value]) => `header ${name}: ${value}`)
    .sort(),
  ...byName(cookies).map((pair) => `cookie ${pair}`),
  ...byName(body).map((piece) => `body ${piece}`),
]

/** Nothing when the two are the same request. */
export function differences(sent: Wire, expected: Wire): string[] {
  const [ours, theirs] = [linesOf(sent), linesOf(expected)]
  if (isDeepStrictEqual(ours, theirs)) return []
  const only = (label: string, lines: string[], others: string[]): string[] =>
    lines.filter((line) => !others.includes(line)).map((line) => label + JSON.stringify(line))
  const found = [...only('sent     ', ours, theirs), ...only('expected ', theirs, ours)]
  return found.length > 0 ? found : ['values differ in order or number']
}
