import type { OperationEntry } from '../document/openapi/operations.js'

export interface NamedOperation extends OperationEntry {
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

function camelCase(text: string): string {
  const cased = /\p{Ll}/u.test(text) ? text : text.toLowerCase()
  const [first = '', ...rest] = cased.normalize('NFC').split(SEPARATORS).filter(Boolean)
  // In `HTTPStatus`, the last capital starts the next word.
  const head = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}{2}|\P{Lu}|$)/u, (run) => run.toLowerCase())
  return head + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

function routeName({ method, path }: OperationEntry): string {
  return camelCase(`${method} ${path === '/' ? 'root' : path.replaceAll('{', ' by ')}`)
}

function idName({ operation: { operationId } }: OperationEntry): string {
  const name = typeof operationId === 'string' ? camelCase(operationId) : ''
  return /^\P{ID_Start}/u.test(name) ? `_${name}` : name
}

// Not `localeCompare`, whose order depends on the machine.
const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/**
 * Names each operation, and sorts them by name. No name is in `taken`, and none depends on the
 * order of `entries`.
 */
export function nameOperations(
  entries: readonly OperationEntry[],
  taken: Iterable<string> = [],
): NamedOperation[] {
  const reserved = new Set([...RESERVED, ...taken])
  const named = new Map<string, OperationEntry>()
  let unnamed = [...entries].sort((a, b) => compare(a.path, b.path) || compare(a.method, b.method))

  const offer = (nameFor: (entry: OperationEntry) => string): void => {
    unnamed = unnamed.filter((entry) => {
      let name = nameFor(entry)
      while (reserved.has(name)) name += '_'
      if (name === '' || named.has(name)) return true
      named.set(name, entry)
      return false
    })
  }

  // The better claim to a name goes first: `getPet` keeps its own when `get_pet` is added.
  offer((entry) => (idName(entry) === entry.operation.operationId ? idName(entry) : ''))
  offer(idName)
  offer(routeName)
  for (let number = 2; unnamed.length > 0; number++) {
    offer((entry) => `${routeName(entry)}_${number}`)
  }
  return [...named].sort(([a], [b]) => compare(a, b)).map(([name, entry]) => ({ ...entry, name }))
}
