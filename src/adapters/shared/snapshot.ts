import { isRaw } from '../../core/request/body'
import { toPlain } from '../../core/request/values'
import type { CallOptions } from '../../index'
import { toKeyData } from './key-data'
import { type FormPart, isIterable, isPlain, partsOf, tagOf } from './kinds'

/** Gives a value as it once was. Each result is the caller's own to change. */
export type Snapshot<Value = unknown> = () => Value

function copyForm(form: object, parts: FormPart[]): FormData {
  const copy = new (form.constructor as typeof FormData)()
  for (const [name, part] of parts) copy.append(name, part)
  return copy
}

/** A copy of a built-in value that can be changed in place, and `undefined` for any other. */
function copyBuiltIn(value: object): object | undefined {
  const tag = tagOf(value)
  if (tag === 'Date') return new (value.constructor as DateConstructor)(+value)
  if (tag === 'ArrayBuffer') return (value as ArrayBuffer).slice(0)
  const parts = partsOf(value)
  if (parts) return copyForm(value, parts)
  if (value instanceof URLSearchParams) return new URLSearchParams([...value])
  if (!ArrayBuffer.isView(value)) return undefined
  const { buffer, byteOffset, byteLength } = value
  if (tag === 'DataView') return new DataView(buffer.slice(byteOffset, byteOffset + byteLength))
  // A Buffer's own `slice` shares its bytes.
  return Uint8Array.prototype.slice.call(value)
}

function contentOf(value: object): string | undefined {
  try {
    return JSON.stringify(toKeyData(value, () => false))
  } catch {
    return undefined
  }
}

// Its private state cannot be copied, so the instance itself serves for as long as it is unchanged.
function snapshotInstance(value: object, holders: unknown[]): Snapshot {
  const content = contentOf(value)
  if (content === undefined) return () => value
  const { toJSON } = value as { toJSON?: unknown }
  const plain: unknown = typeof toJSON === 'function' ? toJSON.call(value) : toPlain(value)
  const earlier = plain === value ? snapshotMembers(value, holders) : snapshot(plain, holders)
  return () => (contentOf(value) === content ? value : earlier())
}

function snapshotMembers(value: object, holders: unknown[]): Snapshot {
  const members = Object.entries(value).map(
    ([name, member]) => [name, snapshot(member, holders)] as const,
  )
  const length = Array.isArray(value) ? value.length : undefined
  return () => {
    const copy = Object.fromEntries(members.map(([name, member]) => [name, member()]))
    // By name, since `arrayRequestBody` keeps its parameters on the array.
    return length === undefined ? copy : Object.assign(new Array(length), copy)
  }
}

/** Records a call's arguments at any depth. What cannot be sent is left for the call to refuse. */
export function snapshot(value: unknown, holders: unknown[] = []): Snapshot {
  if (typeof value !== 'object' || value === null || holders.includes(value)) return () => value
  const copy = copyBuiltIn(value)
  if (copy) return () => copyBuiltIn(copy)
  if (isRaw(value)) return () => value
  return (isPlain(value) ? snapshotMembers : snapshotInstance)(value, [...holders, value])
}

/** Copies a call's options. What they refer to, such as a middleware or a signal, stays itself. */
export function copyOptions(options: CallOptions = {}): CallOptions {
  const { headers, meta, use } = options
  const copy = { ...options }
  if (headers) copy.headers = snapshot(isIterable(headers) ? [...headers] : headers)() as never
  if (meta) copy.meta = { ...meta }
  if (use) copy.use = [...use]
  return copy
}
