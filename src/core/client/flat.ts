import { isRecord } from '../request/kinds'
import { namesIn, parseTemplate } from '../request/template'
import type { Values } from '../types/serializers'
import type { EndpointSpec, Grouper } from './plan'

/** Puts path and query values beside an array body, for an operation with flat arguments. */
export function arrayRequestBody<Item, Parameters>(
  array: readonly Item[],
  params?: Parameters,
): Item[] & Parameters {
  return Object.assign([...array], params)
}

export function pick(args: unknown, names: string[]): Values {
  const picked: Values = {}
  for (const name of names) {
    // An array's own methods are not arguments: `filter`, `sort` and `keys` are common names.
    if (Object.hasOwn(Object(args), name) || isRecord(args)) picked[name] = (args as Values)[name]
  }
  return picked
}

/** Sorts one flat object into path, query and body. `listed` names the query of a write method. */
export function flatGrouper({ path, method }: EndpointSpec, listed: string[]): Grouper {
  const template = parseTemplate(path)
  const isRead = /^(get|head|options|trace)$/i.test(method)

  return (args) => {
    if (args === undefined) return {}
    const inPath = namesIn(template, args)
    const path = pick(args, inPath)
    let rest = args
    if (isRecord(args)) {
      for (const name of isRead ? inPath : [...inPath, ...listed]) {
        const { [name]: _, ...others } = rest as Values
        rest = others
      }
    }
    if (isRead) return { path, query: (rest ?? {}) as Values }
    const query = pick(args, listed)
    // A DELETE has a body only if some value is left for it.
    if (
      /^delete$/i.test(method) &&
      (rest === null ||
        (isRecord(rest) && !Object.values(rest).some((value) => value !== undefined)))
    )
      return { path, query }
    return { path, query, body: Array.isArray(rest) ? [...rest] : rest }
  }
}
