import type { Values } from '../types/serializers'
import { type Plan, styleOf, unsendable, writeParameter } from './plan'
import type { Template } from './template'
import { toPlain } from './values'

// URL parsers resolve these away, escaped or not, which would change the route.
const DOT_SEGMENT = /^[^?]*\/(\.|%2e){1,2}([/?]|$)/i
const OPEN_PAIR = /(\?(?:.*&)?)[^&]*=$/

export function fillPath(plan: Plan, { start, variables }: Template, values: Values): string {
  let path = start
  let dotted: string | undefined
  for (const { name, style, after } of variables) {
    const value = values[name]
    // In `/search?q={q}`, documents may declare `q` as a query parameter, which is added later.
    if (value === undefined && OPEN_PAIR.test(path) && /^(&|$)/.test(after)) {
      path = path.replace(OPEN_PAIR, '$1') + after.slice(1)
      if (!after) path = path.slice(0, -1)
      continue
    }
    const chosen = styleOf(plan, 'path', name, value, style)
    const text = writeParameter(plan, 'path', name, value, chosen)
    if (!text || toPlain(value) === '')
      throw unsendable(plan, `path.${name}`, 'it is missing or empty')
    if (/^(\.|%2e)+$/i.test(text)) dotted = name
    path += text + after
  }
  if (dotted && DOT_SEGMENT.test(path)) {
    throw unsendable(plan, `path.${dotted}`, 'a dot segment would change the route')
  }
  return path
}
