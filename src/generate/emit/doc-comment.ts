import type { NamedOperation } from '../model/names'
import { labelOf } from '../model/operations'
import { withoutDirectives } from './directives'

/** One line that can neither close a comment nor start a tag or a compiler directive. */
function commentText(text: string): string {
  return withoutDirectives(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@/gu, '\\@')
    .trim()
}

/** What an editor shows for an operation. */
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
