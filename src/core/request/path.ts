import type { Values } from '../types/serializers'
import { type Plan, styleOf, unsendable, writeParameter } from './plan'
import type { Template } from './template'
import { toPlain } from './values'

const OPEN_PAIR = /(\?(?:.*&)?)[^&]*=$/

export function fillPath(plan: Plan, { start, variables }: Template, values: Values): string {
  let path = start
  let suspect: string | undefined
  for (const { name: written, bare, style, after } of variables) {
    const name = written in values ? written : bare
    const value = values[name]
    // In `/search?q={q}`, documents may declare `q` as a query parameter, which is added later.
    if (value === undefined && OPEN_PAIR.test(path) && /^(&|$)/.test(after)) {
      path = path.replace(OPEN_PAIR, '$1')
      path = after ? path + after.slice(1) : path.slice(0, -1)
      continue
    }
    const text =
      writeParameter(plan, 'path', name, value, {
        ...style,
        ...styleOf(plan, 'path', name, value),
      }) ?? ''
    if (/^\/*$/.test(text) || toPlain(value) === '')
      throw unsendable(plan, `path.${name}`, 'it is missing or empty')
    // Only slashes, or nothing but dots, can join their neighbours to leave the route.
    if (/\/|^(\.|%2e)+$/i.test(text)) suspect = name
    path += text + after
  }
  // URL parsers resolve dot segments away, escaped or not, and read what follows `//` as a host.
  if (suspect && /^\/\/|^[^?]*\/(\.|%2e){1,2}([/?]|$)/i.test(path)) {
    throw unsendable(plan, `path.${suspect}`, 'a dot segment or // would change the route')
  }
  return path
}
