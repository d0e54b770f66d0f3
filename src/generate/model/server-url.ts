import { isRemote } from '../document/load/location'
import { member } from '../document/openapi/json'
import type { Warn } from '../error'

/** A Server Object's URL with its variables at their defaults, or `undefined` if it gives none. */
export function serverUrl(server: unknown, documentUrl: URL, warn: Warn): string | undefined {
  const written = member(server, 'url')
  // OpenAPI gives a document without servers the server "/".
  const template = typeof written === 'string' ? written : '/'

  let isComplete = true
  const url = template.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const value = member(member(member(server, 'variables'), name), 'default') ?? undefined
    if (value === undefined) {
      isComplete = false
      warn(`The server variable "${name}" has no default, so the client needs a baseUrl.`)
    }
    return String(value)
  })
  return (isComplete && absolute(url, documentUrl).replace(/\/$/, '')) || undefined
}

/** A server is relative to where the document is served. A file gives no such place. */
function absolute(url: string, documentUrl: URL): string {
  // The query may hold a credential, which must not reach the generated code.
  const base = documentUrl.origin + documentUrl.pathname
  const isRelative = isRemote(documentUrl) && !URL.canParse(url) && URL.canParse(url, base)
  if (isRelative) return new URL(url, base).href
  // Swagger 2 with no `schemes` becomes `//host`, which `fetch` refuses outside a browser.
  return url.startsWith('//') ? `https:${url}` : url
}
