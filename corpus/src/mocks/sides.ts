import { isRecord, type Node } from '../openapi'
import { childrenOf, declarationsOf, isLeftOut, readingsOf, type Side } from '../types/readings'

/** The path of a property in `value` that only the other side may carry. Ajv does not look for one. */
export function strayIn(
  document: Node,
  schemas: Node[],
  value: unknown,
  side: Side,
): string | undefined {
  if (!isRecord(value) && !Array.isArray(value)) return undefined
  const readings = readingsOf(document, schemas)
  for (const [key, member] of Object.entries(value)) {
    const declared = readings.map((one) => declarationsOf(one, key)).filter(({ length }) => length)
    // This is how a mock rules out an open branch that overlaps its own.
    if (member === null && declared.length < readings.length) continue
    if (declared.length > 0 && declared.every((one) => isLeftOut(document, one, side))) return key
    // Where branches differ, it is not known here which of them the member follows.
    const [first = [], ...others] = declared
    if (others.some((one) => one[0] !== first[0])) continue
    const rest = Array.isArray(value) ? 'items' : 'additionalProperties'
    const inner = first.length > 0 ? first : childrenOf(readings.flat(), rest)
    const stray = strayIn(document, inner, member, side)
    if (stray) return `${key}/${stray}`
  }
}
