import type { Credentials } from './credentials'
import { LIMITS } from './limits'
import { isRemote } from './location'

export interface Download {
  /** Where the redirects ended, which is the base of relative references. */
  url: URL
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

const ACCEPT = 'application/json, application/yaml;q=0.9, */*;q=0.8'
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const DENIALS = new Set([401, 403])

export async function download(
  start: URL,
  credentials: Credentials,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(start)
  for (let redirects = 0; redirects <= LIMITS.redirects; redirects++) {
    url.username = ''
    url.password = ''
    const headers = {
      accept: ACCEPT,
      ...(url.origin === credentials.origin && credentials.headers),
    }
    const response = await fetch(url, { headers, signal, redirect: 'manual' })
    if (response.ok) return { url, chunks: response.body ?? [] }

    await response.body?.cancel()
    const location = response.headers.get('location')
    if (!REDIRECTS.has(response.status) || location === null) {
      const answer = `the server answered ${response.status} ${response.statusText}`.trim()
      throw new Error(answer + (DENIALS.has(response.status) ? adviceFor(url, credentials) : ''))
    }
    url = new URL(location, url)
    if (!isRemote(url)) throw new Error(`it redirects to a ${url.protocol} URL`)
  }
  throw new Error(`it redirects more than ${LIMITS.redirects} times`)
}

function adviceFor(url: URL, { origin, headers }: Credentials): string {
  const hasHeaders = Object.keys(headers).length > 0
  if (url.origin !== origin) return hasHeaders ? `. Credentials go to ${origin} only` : ''
  return hasHeaders ? '' : '. Give credentials with --header, or as "headers"'
}
