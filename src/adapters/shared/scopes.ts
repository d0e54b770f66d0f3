// A scope is the second argument of one `with()`.
import type { FetcherConfig } from '../../index'
import { fingerprint, identityOf } from './fingerprint'
import { isPlain, tagOf } from './kinds'

/** Stands for a value that is no data, such as a function. `undefined` leaves it out. */
type Opaque = (value: object) => string | undefined

/** Settings as JSON data. It is `undefined` for settings that say nothing. */
function settingData(value: unknown, opaque: Opaque, holders: unknown[] = []): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (Object(value) !== value) return value
  const object = value as object
  // Not every iterable: reading a generator would leave nothing for the call.
  const hasPairs = /^(Headers|Map)$/.test(tagOf(object)) || object instanceof Headers
  if (typeof value === 'function' || holders.includes(value) || !(hasPairs || isPlain(object)))
    return opaque(object)

  const members = (hasPairs ? [...(object as Iterable<[string, unknown]>)] : Object.entries(object))
    .map(([name, member]) => [name, settingData(member, opaque, [...holders, value])] as const)
    .filter(([, data]) => data !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
  return members.length > 0 ? members : undefined
}

function scopeData({ name, baseUrl, use, ...rest }: FetcherConfig, server: string): unknown {
  // A scope's own name stands for what a server and a browser cannot have in common.
  if (name !== undefined) return settingData({ ...rest, name }, () => undefined)
  // A middleware's members are its own state, which may change with every call.
  const layers = use?.map(identityOf)
  return settingData({ ...rest, layers, baseUrl: baseUrl && server }, identityOf)
}

/** One fingerprint for a client's scopes, if they say anything. `server` is its base URL. */
export function scopesMark(scopes: readonly FetcherConfig[], server: string): string | undefined {
  const said = scopes.map((scope) => scopeData(scope, server)).filter(Boolean)
  return said.length > 0 ? fingerprint(JSON.stringify(said)) : undefined
}
