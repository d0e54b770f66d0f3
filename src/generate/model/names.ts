import type { Operation } from './operations'
import type { NamedSchema } from './schema'

export interface NamedOperation extends Operation {
  /** An identifier that a module can export. It never holds a `$`. */
  name: string
}

const RESERVED = `
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield globalThis`
  .trim()
  .split(/\s+/)
  // CommonJS has its own first three, and `await import()` would call an export named `then`.
  .concat('exports', 'module', 'require', 'then')

// Unicode adds its new letters above U+FFFF, where compilers would disagree about them.
const SEPARATORS = /(?:[\P{ID_Continue}\p{Pc}\p{Po}\p{Cf}\u{10000}-\u{10FFFF}])+/u

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function camelCase(text: string): string {
  const cased = /\p{Ll}/u.test(text) ? text : text.toLowerCase()
  const [first = '', ...rest] = cased.normalize('NFC').split(SEPARATORS).filter(Boolean)
  // In `HTTPStatus`, the last capital starts the next word.
  const head = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}{2}|\P{Lu}|$)/u, (run) => run.toLowerCase())
  return head + rest.map(capitalise).join('')
}

function routeName({ method, path }: Operation): string {
  return camelCase(`${method} ${path === '/' ? 'root' : path.replaceAll('{', ' by ')}`)
}

const startable = (name: string): string => (/^\P{ID_Start}/u.test(name) ? `_${name}` : name)

const idName = ({ id = '' }: Operation): string => startable(camelCase(id))

/** What an operation with this id and no rival is called. It is empty if the id has no word. */
export function exportName(id: string, taken: ReadonlySet<string>): string {
  let name = startable(camelCase(id))
  while (RESERVED.includes(name) || taken.has(name)) name += '_'
  return name
}

/** Whether a name that we did not make can be that of an operation. */
export const isExportable = (name: string): boolean =>
  /^[\p{ID_Start}_]/u.test(name) &&
  !SEPARATORS.test(name.replaceAll('_', '')) &&
  !RESERVED.includes(name)

export function pascalCase(text: string): string {
  const words = text.normalize('NFC').split(SEPARATORS).filter(Boolean)
  const isShouted = words.length > 1 && !/\p{Ll}/u.test(text)
  const cased = isShouted ? words.map((word) => word.toLowerCase()) : words
  return startable(cased.map(capitalise).join('')) || 'Schema'
}

// Not `localeCompare`, whose order depends on the machine.
export const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/**
 * Gives each item the first free name that `offers` has for it, and then a numbered form of the
 * last. The better claim goes first: `getPet` keeps its own name when `get_pet` is added.
 */
function assignNames<Item>(
  items: Item[],
  offers: ((item: Item) => string)[],
  reserved: ReadonlySet<string>,
  used = new Set<string>(),
): Map<Item, string> {
  const names = new Map<Item, string>()
  const offer = (item: Item, wanted: string): boolean => {
    let name = wanted
    while (reserved.has(name)) name += '_'
    if (name === '' || used.has(name)) return false
    used.add(name)
    names.set(item, name)
    return true
  }
  let unnamed = items
  for (const nameFor of offers) unnamed = unnamed.filter((item) => !offer(item, nameFor(item)))
  const nextNumbers = new Map<string, number>()
  for (const item of unnamed) {
    const stem = offers.at(-1)?.(item) ?? ''
    let number = nextNumbers.get(stem) ?? 2
    while (!offer(item, `${stem}_${number++}`));
    nextNumbers.set(stem, number)
  }
  return names
}

/**
 * Names each operation, and sorts them by name. No name is in `taken`, and none depends on the
 * order of `operations`.
 */
export function nameOperations(
  operations: readonly Operation[],
  taken: Iterable<string> = [],
): NamedOperation[] {
  const names = assignNames(
    [...operations].sort((a, b) => compare(a.path, b.path) || compare(a.method, b.method)),
    [(one) => (idName(one) === one.id ? one.id : ''), idName, routeName],
    new Set([...RESERVED, ...taken]),
  )
  return sortByName(Array.from(names, ([one, name]) => ({ ...one, name })))
}

export const sortByName = (operations: NamedOperation[]): NamedOperation[] =>
  operations.sort((a, b) => compare(a.name, b.name))

/** The names of a model's types. They are the same where requests and replies do not differ. */
export type ModelNames = Map<NamedSchema, { reply: string; request: string }>

/** Names each schema's types. No name depends on the order of `named`. */
export function nameSchemas(
  named: readonly NamedSchema[],
  sided: ReadonlySet<NamedSchema>,
): ModelNames {
  const sorted = [...named].sort(
    (a, b) => Number(a.isInvented) - Number(b.isInvented) || compare(a.key, b.key),
  )
  const nameOf = ({ key }: NamedSchema): string => pascalCase(key)
  const reserved = new Set(RESERVED)
  const used = new Set<string>()
  const exactName = (one: NamedSchema): string =>
    !one.isInvented && nameOf(one) === one.key ? one.key : ''
  const replies = assignNames(sorted, [exactName, nameOf], reserved, used)
  const requests = assignNames(
    sorted.filter((one) => sided.has(one)),
    [(one) => `${replies.get(one)}Input`],
    reserved,
    used,
  )
  return new Map(
    Array.from(replies, ([one, reply]) => [one, { reply, request: requests.get(one) ?? reply }]),
  )
}
