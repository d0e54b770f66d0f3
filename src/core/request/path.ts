import type { Values } from '../types/serializers'
import { type Plan, styleOf, unsendable, writeParameter } from './plan'
import { nameIn, type Template } from './template'
import { toPlain } from './values'

// URL parsers resolve dot segments away, escaped or not, and read what follows `//` as a host.
const LEAVES_ROUTE = /^\/\/|^[^?]*\/(\.|%2e){1,2}([/?]|$)/i
const DOTS_OR_NOTHING = /(^|\/)(\.|%2e)*(\/|$)/i
const OPEN_PAIR = /(\?(?:.*&)?)[^&]*=$/

export function fillPath(plan: Plan, { start, variables }: Template, values: Values): string {
  let path = start
  let suspect: string | undefined
  for (const variable of variables) {
    const { style, after } = variable
    const name = nameIn(variable, values)
    const value = values[name]
    // In `/search?q={q}`, documents may declare `q` as a query parameter, which is added later.
    if (value === undefined && OPEN_PAIR.test(path) && /^(&|$)/.test(after)) {
      path = path.replace(OPEN_PAIR, '$1') + after.slice(1)
      if (!after) path = path.slice(0, -1)
      continue
    }
    const chosen = { ...style, ...styleOf(plan, 'path', name, value) }
    const text = writeParameter(plan, 'path', name, value, chosen) ?? ''
    if (/^\/*$/.test(text) || toPlain(value) === '')
      throw unsendable(plan, `path.${name}`, 'it is missing or empty')
    if (DOTS_OR_NOTHING.test(text)) suspect = name
    path += text + after
  }
  if (suspect && LEAVES_ROUTE.test(path)) {
    throw unsendable(
      plan,
      `path.${suspect}`,
      'a dot segment or leading slash would change the route',
    )
  }
  return path
}
