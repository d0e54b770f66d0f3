// Carries what schemas changed over to a request that outer middleware may have changed too.
import type { CallContext } from '../core/types/middleware'
import type { Params } from '../core/types/serializers'
import type { Encoded } from './checker'

function splitUrl(url: string): [path: string, query: string] {
  const at = url.indexOf('?')
  return at < 0 ? [url, ''] : [url.slice(0, at), url.slice(at + 1)]
}

const nameOf = (pair: string): string => [...new URLSearchParams(pair).keys()][0] ?? ''

// Pairs stay as text, since `URLSearchParams` would escape them in its own way.
function rebaseQuery(current: string, before: string, after: string): string {
  const now = new URLSearchParams(current)
  const original = new URLSearchParams(before)
  const isOuter = (pair: string): boolean => {
    const name = nameOf(pair)
    return JSON.stringify(now.getAll(name)) !== JSON.stringify(original.getAll(name))
  }
  const ours = after.split('&').filter((pair) => !isOuter(pair))
  return [...ours, ...current.split('&').filter(isOuter)].filter(Boolean).join('&')
}

function rebaseUrl(current: string, before: string, after: string, baseUrl: string): string {
  if (before === after) return current
  if (before === current) return after
  const [path, query] = splitUrl(current)
  const [oldPath, oldQuery] = splitUrl(before.slice(baseUrl.length))
  const [newPath, newQuery] = splitUrl(after.slice(baseUrl.length))
  // Only the end is replaced, since a layer may have chosen another server.
  const target = path.endsWith(oldPath)
    ? path.slice(0, path.length - oldPath.length) + newPath
    : path
  const search = rebaseQuery(query, oldQuery, newQuery)
  return search ? `${target}?${search}` : target
}

function rebaseHeaders(current: Headers, before: Headers, after: Headers): Headers {
  const headers = new Headers(current)
  for (const name of [...before.keys(), ...after.keys()]) {
    if (current.get(name) !== before.get(name)) continue
    const value = after.get(name)
    if (value === null) headers.delete(name)
    else headers.set(name, value)
  }
  return headers
}

/** The `current` request with other arguments. In the URL and headers, an outer layer's edit wins. */
export function rebase(current: Encoded, context: CallContext, params: Params): Encoded {
  const before = context.encode(context.params)
  const after = context.encode(params)
  const url = rebaseUrl(current.url, before.url, after.url, context.options.baseUrl)
  const headers = rebaseHeaders(current.init.headers, before.init.headers, after.init.headers)
  const isSameBody = params.body === context.params.body || after.init.body === before.init.body
  if (isSameBody) return { url, init: { ...current.init, headers } }
  // A hook's Request labels a FormData with a boundary that the new body does not have.
  if (!after.init.headers.has('content-type')) headers.delete('content-type')
  return { url, init: { ...after.init, ...current.init, headers, body: after.init.body ?? null } }
}
