import { isRaw } from '../../core/request/body'
import { toPlain } from '../../core/request/values'
import { fingerprint, identityOf } from './fingerprint'
import { partsOf, tagOf } from './kinds'

/** Whether the value of this name must not be readable in a key. */
export type IsSecret = (name: string) => boolean

/** Stands for a body that is sent as it is. What can be changed in place goes by its content. */
function rawData(body: object): string {
  if (ArrayBuffer.isView(body))
    return fingerprint(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))
  const tag = tagOf(body)
  if (tag === 'ArrayBuffer') return fingerprint(new Uint8Array(body as ArrayBuffer))
  if (tag === 'URLSearchParams' || body instanceof URLSearchParams) return fingerprint(`${body}`)
  const parts = partsOf(body)?.map(([name, part]) => [
    name,
    typeof part === 'string' ? part : [identityOf(part)],
  ])
  return parts ? fingerprint(JSON.stringify(parts)) : identityOf(body)
}

/**
 * A value as JSON data, with names in order and a fingerprint for each secret. For a value that has
 * no such form it throws a `TypeError`, which says where the value is and never quotes it.
 */
export function toKeyData(root: unknown, isSecret: IsSecret): unknown {
  function convert(value: unknown, hide: boolean, names: string[], holders: unknown[]): unknown {
    if (value == null) return null
    if (typeof value === 'function' || typeof value === 'symbol') return `#${typeof value}`
    if (value instanceof URLSearchParams || isRaw(value)) return rawData(value)

    const refusal = (reason: string, cause?: unknown): TypeError =>
      new TypeError(`${JSON.stringify(names.join('.') || 'arguments')} ${reason}`, { cause })
    if (holders.includes(value)) throw refusal('has a cycle')
    let plain: unknown = value
    try {
      if (typeof value === 'object' || typeof value === 'bigint') plain = toPlain(value)
    } catch (cause) {
      const tag = tagOf(value)
      throw refusal(tag === 'Date' ? 'is an invalid Date' : `has no text (${tag})`, cause)
    }
    if (typeof plain !== 'object') return hide ? fingerprint(`${plain}`) : (plain ?? null)

    const inner = (member: unknown, name: string): unknown =>
      convert(member, hide || isSecret(name), [...names, name], [...holders, value])
    const members = Object.entries(plain as object).filter(([, member]) => member !== undefined)
    // `arrayRequestBody` puts named values on an array, which JSON would lose.
    if (Array.isArray(plain) && members.every(([name]) => /^\d+$/.test(name)))
      return Array.from(plain, (item, index) => inner(item, `${index}`))
    members.sort(([a], [b]) => (a < b ? -1 : 1))
    return Object.fromEntries(members.map(([name, member]) => [name, inner(member, name)]))
  }
  return convert(root, false, [], [])
}
