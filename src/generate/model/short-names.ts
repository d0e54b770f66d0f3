/** Shorter names, where a framework has made the document's own up by a known rule. */
import { METHODS } from '../document/openapi/grammar'
import { exportName, type ModelNames, type NamedOperation, pascalCase, sortByName } from './names'
import type { Operation } from './operations'
import type { NamedSchema } from './schema'

/** FastAPI joins the function's name, the path with `_` for each sign, and a method of the route. */
function fastapiFunction({ id = '', path }: Operation): string | undefined {
  const route = path.replace(/[^\p{L}\p{N}]/gu, '_')
  const suffix = METHODS.map((method) => `${route}_${method}`).find((end) => id.endsWith(end))
  return suffix && id.slice(0, -suffix.length)
}

/** NestJS joins the class, the method and any version: `CatsController_findAll_v2`. */
function nestHandler({ id = '' }: Operation): string | undefined {
  const [, subject, rest] = /^([^_]+?)Controller((?:V?\d+)?_.+)$/.exec(id) ?? []
  return subject && `${subject}_${rest}`
}

/** A counter in place of a name: Fastify's `def-0`, Zod's `__schema0`, hapi's `Model1`. */
const NUMBERED_KEY = /^_*(def|schema|model|inline_?(object|model|response))[-_ ]?\d[\d_]*$/i

function titleOf({ key, schema }: NamedSchema): string | undefined {
  const { title } = schema.source
  if (!NUMBERED_KEY.test(key) || typeof title !== 'string') return undefined
  // Fastify's title is the schema's `$id`, which may be a URL or a file's name.
  const text = title.replace(/^\S+\/(?=[^\s/#]+\/?#?$)/, '').replace(/(\.schema)?\.json#?$/, '')
  return /\p{L}/u.test(text) ? text : undefined
}

interface Claim<Item> {
  item: Item
  full: string[]
  short: string[]
}

/**
 * The items whose short names no other item has or wants. A clash has no winner, so the order plays
 * no part, and a short name never passes from one item to another as the API grows.
 */
function undisputed<Item>(claims: Claim<Item>[]): Map<Item, string[]> {
  const counts = new Map<string, number>()
  for (const { full, short } of claims) {
    for (const name of new Set([...full, ...short])) counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  const granted = claims.filter(({ short }) => short.every((name) => counts.get(name) === 1))
  return new Map(granted.map(({ item, short }) => [item, short]))
}

/** The same operations, sorted by their new names. No name is in `taken`. */
export function shortenOperations(
  operations: readonly NamedOperation[],
  taken: ReadonlySet<string>,
): NamedOperation[] {
  const granted = undisputed(
    operations.map((item) => {
      const name = exportName(fastapiFunction(item) ?? nestHandler(item) ?? '', taken)
      return { item, full: [item.name], short: name ? [name] : [] }
    }),
  )
  return sortByName(operations.map((one) => ({ ...one, name: granted.get(one)?.[0] ?? one.name })))
}

export function shortenModels(names: ModelNames, operations: readonly Operation[]): ModelNames {
  // FastAPI names the model of a form, or of several body parameters, after its operation.
  const bodies = new Map(
    operations.flatMap((operation) => {
      const name = fastapiFunction(operation)
      return name ? [[`Body_${operation.id}`, `Body_${name}`]] : []
    }),
  )
  const granted = undisputed(
    Array.from(names, ([item, { reply, request }]) => {
      const text = bodies.get(item.key) ?? titleOf(item)
      const suffixes = reply === request ? [''] : ['', 'Input']
      const short = text ? suffixes.map((suffix) => pascalCase(text) + suffix) : []
      return { item, full: [reply, request], short }
    }),
  )
  return new Map(
    Array.from(names, ([item, full]) => {
      const [reply, request] = granted.get(item) ?? []
      return [item, reply ? { reply, request: request ?? reply } : full]
    }),
  )
}
