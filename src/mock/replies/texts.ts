// Structures as XML and as CSV.
import { stringifyJson } from '../../core/request/json'
import { isRecord } from '../../core/request/kinds'

export const escapeXml = (text: string): string =>
  text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`)

function element(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join('')
  const tag = name.replace(/[^\w.-]/g, '_').replace(/^(?![a-z_])/i, '_')
  const inner = isRecord(value)
    ? Object.entries(value)
        .map(([key, member]) => element(key, member))
        .join('')
    : escapeXml(String(value ?? ''))
  return `<${tag}>${inner}</${tag}>`
}

/** An element for each property, inside `<reply>`. */
export const toXml = (value: object): string =>
  element('reply', Array.isArray(value) ? { item: value } : value)

/** A row for each item, below a row of names if the items are objects. */
export function toCsv(value: object, separator: string): string {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  const names = [...new Set(items.filter(isRecord).flatMap(Object.keys))]
  const rows = items.map((item) =>
    isRecord(item) ? names.map((name) => item[name]) : [item].flat(),
  )
  const cell = (member: unknown): string => {
    const text = (member === Object(member) ? stringifyJson(member) : member?.toString()) ?? ''
    return /["\r\n]/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  }
  return [...(names.length > 0 ? [names] : []), ...rows]
    .map((row) => `${row.map(cell).join(separator)}\r\n`)
    .join('')
}
