import type { NamedOperation } from '../model/names'
import { docComment } from './doc-comment'
import { routeName } from './exports'
import { literal } from './literal'

export interface OperationsOptions {
  importExtension: string
  /** Whether `validators.ts` has a route for each operation. */
  hasRoutes: boolean
}

const PLAIN_CREATE = `
interface $Chain {
  path(path: string): { method(method: string): { grouped(): { create(): never } } }
}

// Untyped, so that the compiler works out only the operations that you use.
const $create = (path: string, method: string) =>
  (fetcher as unknown as $Chain).path(path).method(method).grouped().create()
`

// The key names the operation, since middleware may hand one call's `meta` to another.
const CREATE_WITH_ROUTE = `
interface $Chain {
  path(path: string): { method(method: string): { grouped(): { create(meta: object): never } } }
}

// Untyped, so that the compiler works out only the operations that you use.
const $create = (path: string, method: string, route: unknown) =>
  (fetcher as unknown as $Chain).path(path).method(method).grouped().create({
    [\`~route \${method} \${path}\`]: route,
  })
`

function emitOperation(entry: NamedOperation, hasRoute: boolean): string {
  const place = `${literal(entry.path)}, ${literal(entry.method)}`
  return `${docComment(entry)}
export const ${entry.name}: GroupedOperation<Api, ${place}> =
  /* @__PURE__ */ $create(${place}${hasRoute ? `, ${routeName(entry)}` : ''})
`
}

export function emitOperations(
  operations: NamedOperation[],
  { importExtension, hasRoutes }: OperationsOptions,
): string {
  if (operations.length === 0) return 'export {}\n'
  // By name: a bundler may take the read of a namespace's member for a side effect.
  const routes = operations.map((one) => `  ${routeName(one)},\n`).join('')
  const routesImport = `import {\n${routes}} from './validators${importExtension}'\n`
  return `import type { GroupedOperation } from 'specfetch'
import { type Api, fetcher } from './client${importExtension}'
${hasRoutes ? routesImport + CREATE_WITH_ROUTE : PLAIN_CREATE}
${operations.map((one) => emitOperation(one, hasRoutes)).join('\n')}`
}
