const DIRECTIVE = /@(?=ts-(?:expect-error|ignore|nocheck|check)|internal)/g

/**
 * Comment text that gives the compiler no order. An editor shows the entity as `@`. A backslash
 * would not do: `stripInternal` drops a declaration wherever its comment holds the word.
 */
export function withoutDirectives(text: string): string {
  return text.replace(DIRECTIVE, '&#64;')
}
