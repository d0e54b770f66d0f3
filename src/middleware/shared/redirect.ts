import type { Transport } from '../../index'

const REDIRECTS = [301, 302, 303, 307, 308]
const BODY_HEADERS = ['content-type', 'content-encoding', 'content-language', 'content-location']
const ORIGIN_HEADERS = ['authorization', 'proxy-authorization', 'cookie', 'host']

/**
 * Sends `stream` in place of the request's body. `fetch` cannot redirect such a request, so the first
 * redirect is followed here, by the Fetch standard's rules, and any later ones by `fetch`.
 */
export async function sendAsStream(
  url: string,
  init: RequestInit & { body: Blob },
  fetch: Transport,
  stream: ReadableStream<Uint8Array>,
): Promise<Response> {
  const headers = new Headers(init.headers)
  headers.set('content-length', `${init.body.size}`)
  const streamed = { ...init, headers, body: stream, duplex: 'half' }
  if (init.redirect && init.redirect !== 'follow') return fetch(url, streamed)

  const response = await fetch(url, { ...streamed, redirect: 'manual' })
  const { status } = response
  const location = response.headers.get('location')
  if (!REDIRECTS.includes(status) || location === null) return response
  await response.body?.cancel()

  const source = new URL(response.url || url)
  const target = new URL(location, source)
  // Bun's `fetch` would read a `file:` URL.
  if (!/^https?:$/.test(target.protocol))
    throw new TypeError('A redirect must lead to HTTP or HTTPS')
  const becomesGet = status === 303 || (status < 303 && init.method?.toUpperCase() === 'POST')
  const next = {
    ...init,
    headers: new Headers(init.headers),
    ...(becomesGet && { method: 'GET', body: null }),
  }
  next.headers.delete('content-length')
  if (becomesGet) for (const name of BODY_HEADERS) next.headers.delete(name)
  if (target.origin !== source.origin) for (const name of ORIGIN_HEADERS) next.headers.delete(name)
  return Object.defineProperty(await fetch(target.href, next), 'redirected', { value: true })
}
