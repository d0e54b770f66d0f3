/** What the files that hold stored schemas write alike. */
import { stringifyJson } from '../../../core/request/json'

/**
 * The compiler traces each use of a constant back through every declaration above it, which would
 * double its time on a large API. Each export has an annotation, so users' code is checked as fully.
 */
export const UNCHECKED =
  '// @ts-nocheck: the exports keep their types, and checking this file is slow.\n'

/** JSON as a string literal. Single quotes spare a backslash before each of its own. */
export const quoted = (value: unknown): string =>
  `'${(stringifyJson(value) ?? 'null')
    .replace(/[\\']/g, '\\$&')
    .replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`)}'`
