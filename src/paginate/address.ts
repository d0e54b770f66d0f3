/** The parts of an absolute URL that paging reads. */
export interface Address {
  href: string
  /** Unlike `URL.origin`, it is not "null" for a custom scheme, which would make them all alike. */
  origin: string
  pathname: string
  search: string
}

// React Native's `URL` joins a reference to its base as text, and older ones throw from each getter.
function hasStandardUrl(): boolean {
  try {
    return new URL('../c', 'http://host/a/b').pathname === '/c'
  } catch {
    return false
  }
}

function resolveByUrl(reference: string, base: string): Address {
  const { href, protocol, host, pathname, search } = new URL(reference, base)
  return { href, origin: `${protocol}//${host}`, pathname, search }
}

const PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is
const DEFAULT_PORT = /^(http:.*):80$|^(https:.*):443$/

function partsOf(url: string): (string | undefined)[] {
  const clean = url
    .trim()
    .replace(/[\t\n\r]/g, '')
    .replace(/^[^?#]*/, (start) => start.replace(/\\/g, '/'))
    .replace(/[^!-~]+|["<>]/g, encodeURIComponent)
  return PARTS.exec(clean)?.slice(1) ?? []
}

function withoutDots(path: string): string {
  const kept: string[] = []
  const segments = path.split('/').slice(1)
  for (const [index, segment] of segments.entries()) {
    const dots = segment.replace(/%2e/gi, '.')
    if (dots === '..') kept.pop()
    if (dots !== '.' && dots !== '..') kept.push(segment)
    else if (index === segments.length - 1) kept.push('')
  }
  return `/${kept.join('/')}`
}

/** RFC 3986, section 5.2. */
function resolveByText(reference: string, base: string): Address | undefined {
  const [baseScheme, baseHost, basePath = '', baseQuery] = partsOf(base)
  const [scheme, host, path = '', query, fragment = ''] = partsOf(reference)
  const hasOwnHost = scheme !== undefined || host !== undefined
  const authority = hasOwnHost ? host : baseHost
  if (!authority) return undefined

  const origin = `${scheme ?? baseScheme}//${authority.replace(/.*@/, '')}`
    .toLowerCase()
    .replace(DEFAULT_PORT, '$1$2')
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || '/'
  const isWhole = hasOwnHost || path.startsWith('/')
  const pathname = withoutDots(isWhole ? path : path ? folder + path : basePath)
  const search = query ?? (hasOwnHost || path ? undefined : baseQuery) ?? ''
  const href = origin + pathname + search + fragment
  return { href, origin, pathname, search: search === '?' ? '' : search }
}

/** Resolves a reference against an absolute URL. Gives `undefined` for what is no URL. */
export function resolve(reference: string, base: string): Address | undefined {
  try {
    return (hasStandardUrl() ? resolveByUrl : resolveByText)(reference, base)
  } catch {
    // The parser's own error is dropped, since it holds the URL and its query.
    return undefined
  }
}
