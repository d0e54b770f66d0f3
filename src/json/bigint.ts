import { stringifyJson } from '../core/request/json'
import type { JsonCodec } from '../core/types/serializers'
import { restoreIntegers } from './restore-integers'

/**
 * For a client's `json` setting. An integer that a `number` cannot hold safely is read as a
 * `bigint`, and a `bigint` is written as its digits. Every other value is as with `JSON`.
 */
export const bigintJson: JsonCodec = {
  // On Node 20 a reviver cannot see a number's digits, and elsewhere it is several times slower.
  parse: (text) => restoreIntegers(JSON.parse(text), String(text)),
  stringify: stringifyJson,
}
