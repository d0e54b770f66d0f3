import type { NamedOperation } from '../model/names'
import { docComment } from './doc-comment'
import { literal } from './literal'

function emitOperation(entry: NamedOperation): string {
  const route = `${literal(entry.path)}, ${literal(entry.method)}`
  return `${docComment(entry)}
export const ${entry.name}: GroupedOperation<Api, ${route}> =
  /* @__PURE__ */ $create(${route})
`
}

export function emitOperations(operations: NamedOperation[], importExtension: string): string {
  if (operations.length === 0) return 'export {}\n'
  return `import type { GroupedOperation } from 'specfetch'
import { type Api, fetcher } from './client${importExtension}'

interface $Chain {
  path(path: string): { method(method: string): { grouped(): { create(): never } } }
}

// Untyped, so that the compiler works out only the operations that you use.
const $create = (path: string, method: string) =>
  (fetcher as unknown as $Chain).path(path).method(method).grouped().create()

${operations.map(emitOperation).join('\n')}`
}
