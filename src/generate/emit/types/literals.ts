import { isObject } from '../../document/openapi/json'
import { literal } from '../literal'
import { atom, type Code, keyText, union } from './code'
import type { DeclaredEnum } from './enums'
import type { TypeFile } from './scope'

function literalType(value: unknown, hasBigints: boolean): string {
  const print = (inner: unknown): string => literalType(inner, hasBigints)
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`
  if (isObject(value)) {
    const members = Object.entries(value).map(([key, item]) => `${keyText(key)}: ${print(item)}`)
    return `{ ${members.join('; ') || '[key: string]: never'} }`
  }
  if (typeof value === 'bigint') return hasBigints ? `${value}n` : literal(Number(value))
  // YAML can spell infinity, and TypeScript has no type for it.
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : literal(value)
}

/** The type of exactly these values, as members of an enum if they are in one. */
export function printValues(values: unknown[], file: TypeFile, declared?: DeclaredEnum): Code {
  const isWhole = declared?.values.every((value) => values.includes(value))
  return union(
    values.map((value) => {
      if (!declared?.values.includes(value)) return atom(literalType(value, file.hasBigints))
      const name = file.outerName(declared.name)
      return atom(isWhole ? name : declared.memberOf(name, value))
    }),
  )
}
