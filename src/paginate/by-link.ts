import { RequestError } from '../core/errors'
import { labelOf } from '../shared/label'
import { queryOf } from '../shared/query'
import { type Address, resolve } from './address'
import { boundPairs, withPairs } from './bound-query'
import { isEnd } from './by-argument'
import { parseLinks } from './link-header'
import type { AnyPaging, Page, Pageable, PageRequest, Walk } from './types'

const HAS_ORIGIN = /^([a-z][\w+.-]*:|\/\/)/i

// Outside a browser, a relative URL has nothing to be resolved against.
const here = (): string => globalThis.location?.href ?? 'http://relative.invalid/'

function keyOf({ pathname, search }: Address): string {
  const query = [...queryOf(search)].sort(([a], [b]) => (a < b ? -1 : 1))
  return JSON.stringify([pathname, query])
}

/** Walks by following each page's link, as a call of the operation whose URL is replaced. */
export function byLink(
  op: Pageable,
  first: PageRequest,
  source: NonNullable<AnyPaging['link']>,
): Walk {
  const home = first.options?.baseUrl ?? op.url(first.args as never)
  const isRelative = !HAS_ORIGIN.test(home)
  const bound = boundPairs(op, first)
  const seen = new Set<string>()
  // For a relative client outside a browser, only the first reply tells where its calls go.
  let origin = isRelative && !globalThis.location ? undefined : addressOf(home).origin

  function refuse(reason: string): never {
    const label = labelOf(op)
    throw new RequestError(`${label} cannot follow the link to its next page: ${reason}`)
  }

  function addressOf(url: string): Address {
    return resolve(url, here()) ?? refuse('the call has no valid URL')
  }

  function locate(page: Page): Address {
    const url = addressOf(page.url)
    origin ??= url.origin
    // Middleware that sent the call to another host will send the following call there too.
    return page.response?.redirected ? url : addressOf(origin + url.pathname + url.search)
  }

  function nextIn(header: string, base: Address): string | undefined {
    const { links, unread } = parseLinks(header)
    const link = links.find(
      ({ relations, anchor }) =>
        relations.includes('next') && resolve(anchor ?? '', base.href)?.href === base.href,
    )
    if (!link && /next/i.test(unread)) refuse('the Link header is malformed')
    return link?.target
  }

  function follow(reference: unknown, base: Address, mayRepeat: boolean): PageRequest | undefined {
    if (isEnd(reference)) return undefined
    const url =
      (typeof reference === 'string' && resolve(reference, base.href)) || refuse('it is not a URL')
    if (url.origin !== origin) refuse(`it leads to another origin, ${url.origin}`)

    const search = withPairs(url.search, bound)
    const key = keyOf({ ...url, search })
    if (seen.has(key) && !mayRepeat) return undefined
    seen.add(key)

    // With no origin before it, a path that starts with two slashes would name a host.
    const path = isRelative ? url.pathname.replace(/^\/\//, '/.//') : url.pathname
    // Set as options and not by middleware, so that the outermost layer sees the real URL.
    const options = {
      ...first.options,
      baseUrl: isRelative ? '' : origin,
      pathSerializer: () => path,
      querySerializer: () => search,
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
