import { namesIn, parseTemplate } from '../core/request/template'
import type { Values } from '../core/types/serializers'
import type { AnyOperation } from '../shared/operation'
import { nameOf, pairsOf } from '../shared/query'
import { argumentAt } from './arguments'
import type { Pageable, PageRequest } from './types'

/** The arguments without their query, whether they are grouped or flat. */
function pathArguments({ path }: Pageable, args: unknown): Values {
  const group = argumentAt(args, 'path')
  if (typeof group === 'object' && group !== null) return { path: group }
  const names = namesIn(parseTemplate(path), args)
  return Object.fromEntries(names.map((name) => [name, argumentAt(args, name)]))
}

/** The query pairs that the client adds to every call, with the values that this call gives them. */
export function boundPairs(op: Pageable, { args, options }: PageRequest): string[] {
  const names = new Set(pairsOf(op.url(pathArguments(op, args) as never)).map(nameOf))
  const pairs = pairsOf(op.url(args as never)).filter((pair) => names.has(nameOf(pair)))
  if (options?.baseUrl === undefined) return pairs
  // The query of the client's base URL may be a key, and is not for the call's own base URL.
  const replaced = pairsOf((op as Partial<AnyOperation>).settings?.().baseUrl ?? '')
  return [...pairsOf(options.baseUrl), ...pairs.filter((pair) => !replaced.includes(pair))]
}

/** A link's `?query`, followed by those of the pairs whose names it lacks. */
export function withPairs(search: string, pairs: string[]): string {
  const names = new Set(pairsOf(search).map(nameOf))
  const missing = pairs.filter((pair) => !names.has(nameOf(pair)))
  return missing.length > 0 ? `${search ? `${search}&` : '?'}${missing.join('&')}` : search
}
