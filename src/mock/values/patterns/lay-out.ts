/** Unrolls a pattern to a row of slots, as near to a wanted length as it allows. */
import type { AST } from '@eslint-community/regexpp'
import type { Random } from '../random'
import { type Slot, slotOf } from './characters'
import { type Span, spanOf, sumOf } from './lengths'

export interface Layout {
  /** A number repeats the character at that position. */
  slots: (Slot | number)[]
  /** What has to match from a position on, too. */
  lookaheads: { at: number; node: AST.LookaheadAssertion }[]
}

const clamp = (value: number, [least, most]: Span): number => Math.max(least, Math.min(most, value))

export function layOut(root: AST.Node, length: number, flags: string, random: Random): Layout {
  const { slots, lookaheads }: Layout = { slots: [], lookaheads: [] }
  const captures = new Map<unknown, number[]>()

  /** Each element gets a share of what the earlier ones have left. */
  function addRow(elements: AST.Node[], wanted: number): void {
    const end = slots.length + wanted
    const spans = elements.map(spanOf)
    let rest = sumOf(spans)
    let unbounded = spans.filter(([, most]) => most === Infinity).length
    let bounded = spans.reduce((sum, [, most]) => sum + (most === Infinity ? 0 : most), 0)
    let elastic = spans.filter(([least, most]) => most > least).length
    for (const [index, element] of elements.entries()) {
      const span = spans[index] as Span
      if (span[1] === Infinity) unbounded--
      else bounded -= span[1]
      rest = [rest[0] - span[0], unbounded > 0 ? Infinity : bounded]
      const left = end - slots.length
      const spare = Math.max(0, left - rest[0] - span[0])
      const even = span[1] > span[0] ? spare / elastic-- : 0
      const share = span[0] + random.integer(Math.floor(even / 2), Math.ceil(even * 1.5))
      add(element, clamp(clamp(share, [left - rest[1], left - rest[0]]), span))
    }
  }

  function addRepeats({ element, min, max }: AST.Quantifier, wanted: number): void {
    const [least, most] = spanOf(element)
    const fewest = clamp(most > 0 && wanted > 0 ? Math.ceil(wanted / most) || 1 : 0, [min, max])
    const greatest = clamp(Math.floor(wanted / (least || 1)), [min, max])
    const count =
      fewest < greatest ? random.integer(fewest, Math.min(greatest, fewest + 1)) : greatest
    addRow(Array(count).fill(element), wanted)
  }

  function add(node: AST.Node, wanted: number): void {
    if (node.type === 'Character') slots.push([String.fromCodePoint(node.value)])
    else if (node.type === 'CharacterClass' || node.type === 'CharacterSet')
      slots.push(slotOf(node, flags))
    else if (node.type === 'Quantifier') addRepeats(node, wanted)
    else if (node.type === 'Backreference') slots.push(...(captures.get(node.resolved) ?? []))
    else if (node.type === 'Assertion' && node !== root) {
      if (node.kind === 'lookahead' && !node.negate) lookaheads.push({ at: slots.length, node })
    } else if ('alternatives' in node) {
      const all = node.alternatives as AST.Alternative[]
      const fitting = all.filter((one) => clamp(wanted, spanOf(one)) === wanted)
      const start = slots.length
      addRow(random.pick(fitting.length > 0 && random.chance(0.8) ? fitting : all).elements, wanted)
      captures.set(node, [...slots.keys()].slice(start))
    }
  }

  add(root, length)
  return { slots, lookaheads }
}
