import type { HeadersInput } from '../types/config'
import type { HintedStyle } from '../types/hints'
import type { Values } from '../types/serializers'
import { type Plan, unsendable, writeParameter } from './plan'

/** Headers by lower-case name. Far cheaper than `Headers`, and every `fetch` takes it. */
export type HeaderRecord = Record<string, string>

/** Sets a header. `null` removes it, and a value that is left out changes nothing. */
export function setHeader(
  plan: Plan,
  headers: HeaderRecord,
  name: string,
  value: unknown,
  style?: HintedStyle,
): void {
  // Checked here because the message that `fetch` gives quotes the name, which may be a misplaced credential.
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
    throw unsendable(plan, 'header', 'it has an invalid name')
  const text = writeParameter(plan, 'header', name, value, style)
  const key = name.toLowerCase()
  if (value === null) delete headers[key]
  if (text !== undefined) headers[key] = text
}

export function mergeHeaders(plan: Plan, headers: HeaderRecord, source?: HeadersInput): void {
  if (!source) return
  if (Symbol.iterator in source) {
    // A list of pairs may repeat a name, and then means every value.
    const listed: HeaderRecord = Object.create(null)
    for (const [name, value] of source as Iterable<[string, string]>) {
      const key = name.toLowerCase()
      listed[key] = key in listed ? `${listed[key]}, ${value}` : value
    }
    source = listed
  }
  for (const name of Object.keys(source)) setHeader(plan, headers, name, (source as Values)[name])
}
