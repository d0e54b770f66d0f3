// Reads a query without `URLSearchParams`: React Native's cuts a value at `=` and throws on a bare `%`.

/** The `name=value` pairs of a URL, as text: encoding them again could break a signed link. */
export const pairsOf = (url: string): string[] =>
  /\?([^#]*)/.exec(url)?.[1]?.split('&').filter(Boolean) ?? []

function decodeEscapes(escapes: string): string {
  try {
    return decodeURIComponent(escapes)
  } catch {
    // Bytes that are no UTF-8 stay as they were written.
    return escapes
  }
}

const decode = (text: string): string =>
  text.replace(/\+/g, ' ').replace(/(%[\da-f]{2})+/gi, decodeEscapes)

export const nameOf = (pair: string): string => decode(pair.replace(/=.*/s, ''))

/** The decoded values of each name in a URL's query. */
export function queryOf(url: string): Map<string, string[]> {
  const query = new Map<string, string[]>()
  for (const pair of pairsOf(url)) {
    const name = nameOf(pair)
    if (!query.has(name)) query.set(name, [])
    query.get(name)?.push(decode(pair.replace(/^[^=]*=?/, '')))
  }
  return query
}
