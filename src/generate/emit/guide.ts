/** What someone needs to know to make a first call with a new client. */
import type { NamedOperation } from '../model/names'
import { compare } from '../model/names'
import { serverUrl } from '../model/server-url'

export interface Renaming {
  full: string
  short: string
}

export interface Guide {
  /** The operations' base URLs, the most used first. `''` stands for none. */
  baseUrls: string[]
  /** The name of an operation to try first, if there is any. */
  example: string | undefined
  /** A name that `names: 'short'` would change, if the user has made no choice of names. */
  shortening: Renaming | undefined
}

export function baseUrlsOf(operations: readonly NamedOperation[], documentUrl: URL): string[] {
  const counts = new Map<string, number>()
  for (const { server } of operations) {
    // The hints have given the warnings.
    const url = serverUrl(server, documentUrl, () => {}) ?? ''
    counts.set(url, (counts.get(url) ?? 0) + 1)
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || compare(a, b)).map(([url]) => url)
}

/** A read that needs no argument is the easiest to try, and the safest. */
export function exampleOf(operations: readonly NamedOperation[]): string | undefined {
  const current = operations.filter(({ isDeprecated }) => !isDeprecated)
  const reads = current.filter(({ method }) => method === 'get')
  const easiest = reads.find(({ parameters }) => !parameters.some(({ isRequired }) => isRequired))
  return (easiest ?? reads[0] ?? current[0] ?? operations[0])?.name
}
