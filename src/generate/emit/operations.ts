import type { NamedOperation } from '../model/names'
import { labelOf } from '../model/operations'
import { withoutDirectives } from './directives'
import { literal } from './literal'

/** One line that can neither close a comment nor start a tag or a compiler directive. */
function commentText(text: string): string {
  return withoutDirectives(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@/gu, '\\@')
    .trim()
}

export function docComment(operation: NamedOperation): string {
  const summary = commentText(operation.summary)
  const lines = [
    ...(summary ? [summary, ''] : []),
    `\`${commentText(labelOf(operation))}\``,
    ...(operation.isDeprecated ? ['@deprecated'] : []),
  ]
  return `/**
${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}
 */`
}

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
