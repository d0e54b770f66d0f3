import { isRemote } from '../../load/location'
import type { JsonObject } from '../../openapi/json'

/** The server that `host`, `basePath` and `schemes` describe. What they omit comes from `url`. */
export function serversOf(document: JsonObject, schemes: unknown, url: URL): JsonObject[] {
  const path = String(document.basePath ?? '').replace(/^\/?/, '/')
  const host = String(document.host || (isRemote(url) ? url.host : '')).replace(/\/$/, '')
  if (host === '') return [{ url: path }]
  // The standard forbids a scheme in `host`, yet its meaning is plain.
  if (host.includes('://')) return [{ url: host + path }]
  return [{ url: `${chooseScheme([schemes ?? []].flat(), host, url)}://${host}${path}` }]
}

function chooseScheme(listed: unknown[], host: string, url: URL): string {
  const own = isRemote(url) ? url.protocol.slice(0, -1) : 'https'
  // A port speaks one scheme, and this one has just answered.
  if (host === url.host && listed.includes(own)) return own
  return ['https', 'http'].find((scheme) => listed.includes(scheme)) ?? own
}
