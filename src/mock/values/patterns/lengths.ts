import type { AST } from '@eslint-community/regexpp'

export type Span = [least: number, most: number]

export const sumOf = (spans: Span[]): Span =>
  spans.reduce((sum, span) => [sum[0] + span[0], sum[1] + span[1]], [0, 0])

/** How long the text that a piece of a pattern matches can be. */
export function spanOf(node: AST.Node): Span {
  switch (node.type) {
    case 'Assertion':
      return [0, 0]
    case 'Backreference':
      return [0, 1]
    case 'Alternative':
      return sumOf(node.elements.map(spanOf))
    case 'Quantifier': {
      const [least, most] = spanOf(node.element)
      return [least * node.min, most && node.max && most * node.max]
    }
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup': {
      const spans = node.alternatives.map(spanOf)
      return [
        Math.min(...spans.map(([least]) => least)),
        Math.max(...spans.map(([, most]) => most)),
      ]
    }
    default:
      return [1, 1]
  }
}
