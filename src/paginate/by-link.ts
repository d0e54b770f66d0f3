import { RequestError } from '../core/errors'
import { labelOf } from '../shared/label'
import { boundPairs, withPairs } from './bound-query'
import { isEnd } from './by-argument'
import { parseLinks } from './link-header'
import type { AnyPaging, Page, Pageable, PageRequest, Walk } from './types'

const HAS_ORIGIN = /^([a-z][\w+.-]*:|\/\/)/i

// Outside a browser, a relative URL has nothing to be resolved against.
const here = (): string => globalThis.location?.href ?? 'http://relative.invalid/'

// `URL.origin` is "null" for every custom scheme, which would make them all alike.
const originOf = ({ protocol, host }: URL): string => `${protocol}//${host}`

// The parser's own error is dropped, since it holds the URL and its query.
function resolve(reference: string, base: URL): URL | undefined {
  try {
    return new URL(reference, base)
  } catch {
    return undefined
  }
}

function keyOf({ pathname, search }: URL): string {
  const query = new URLSearchParams(search)
  query.sort()
  return `${pathname}?${query}`
}

/** Walks by following each page's link, as a call of the operation whose URL is replaced. */
export function byLink(
  op: Pageable,
  first: PageRequest,
  source: NonNullable<AnyPaging['link']>,
): Walk {
  const home = first.options?.baseUrl ?? op.url(first.args as never)
  const isRelative = !HAS_ORIGIN.test(home)
  const bound = boundPairs(op, first.args)
  const seen = new Set<string>()
  // For a relative client outside a browser, only the first reply tells where its calls go.
  let origin = isRelative && !globalThis.location ? undefined : originOf(new URL(home, here()))

  function refuse(reason: string): never {
    const label = labelOf(op)
    throw new RequestError(`${label} cannot follow the link to its next page: ${reason}`)
  }

  function locate(page: Page): URL {
    const url = new URL(page.url, here())
    origin ??= originOf(url)
    // Middleware that sent the call to another host will send the following call there too.
    return page.response?.redirected ? url : new URL(origin + url.pathname + url.search)
  }

  function nextIn(header: string, base: URL): string | undefined {
    const { links, unread } = parseLinks(header)
    const link = links.find(
      ({ relations, anchor }) =>
        relations.includes('next') && resolve(anchor ?? '', base)?.href === base.href,
    )
    if (!link && /next/i.test(unread)) refuse('the Link header is malformed')
    return link?.target
  }

  function follow(reference: unknown, base: URL, mayRepeat: boolean): PageRequest | undefined {
    if (isEnd(reference)) return undefined
    const url =
      (typeof reference === 'string' && resolve(reference, base)) || refuse('it is not a URL')
    if (originOf(url) !== origin) refuse(`it leads to another origin, ${originOf(url)}`)

    url.search = withPairs(url.search, bound)
    if (seen.has(keyOf(url)) && !mayRepeat) return undefined
    seen.add(keyOf(url))

    // With no origin before it, a path that starts with two slashes would name a host.
    const path = isRelative ? url.pathname.replace(/^\/\//, '/.//') : url.pathname
    // Set as options and not by middleware, so that the outermost layer sees the real URL.
    const options = {
      ...first.options,
      baseUrl: isRelative ? '' : origin,
      pathSerializer: () => path,
      querySerializer: () => url.search,
    }
    return { args: first.args, options }
  }

  return {
    first,
    after(page, isMorePromised) {
      const base = locate(page)
      seen.add(keyOf(base))
      if (source === 'header') {
        const header = page.headers.get('link') ?? ''
        return () => follow(nextIn(header, base), base, isMorePromised)
      }
      const reference = source(page)
      return () => follow(reference, base, isMorePromised)
    },
  }
}
