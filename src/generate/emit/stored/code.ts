/** What the files that hold stored schemas write alike. */
import { stringifyJson } from '../../../core/request/json'

/** JSON as a string literal. Single quotes spare a backslash before each of its own. */
export const quoted = (value: unknown): string =>
  `'${(stringifyJson(value) ?? 'null')
    .replace(/[\\']/g, '\\$&')
    .replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`)}'`
