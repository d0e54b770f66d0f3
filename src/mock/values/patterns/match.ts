/** Text that is likely to match patterns. The caller checks it, and asks again. */
import { type AST, RegExpParser } from '@eslint-community/regexpp'
import { compilePattern } from '../../../validator/further/limits'
import type { Random } from '../random'
import { NOUNS } from '../words'
import { plainest, printable, type Slot } from './characters'
import { type Layout, layOut } from './lay-out'
import { type Span, spanOf } from './lengths'

interface Parsed {
  root: AST.Pattern
  flags: string
}

function parse(pattern: string): Parsed[] {
  const { unicode, flags } = compilePattern(pattern) ?? {}
  if (flags === undefined) return []
  return [{ root: new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode }), flags }]
}

/** Narrows the slots from `at` on to what `layout` allows too, where anything is left. */
function overlay(slots: Layout['slots'], layout: Layout, at: number): void {
  for (const [index, slot] of layout.slots.entries()) {
    const held = slots[at + index]
    if (held === undefined) slots[at + index] = typeof slot === 'number' ? slot + at : slot
    else if (typeof held !== 'number' && typeof slot !== 'number') {
      const shared = held.filter((character) => slot.includes(character))
      if (shared.length > 0) slots[at + index] = shared
    }
  }
}

/** Runs of letters spell words, unless `isWild`. */
function spell(slots: Layout['slots'], random: Random, isWild: boolean): string {
  const characters: string[] = []
  const plain = new Map<Slot, Slot>()
  let word: string[] = []
  for (const slot of slots) {
    if (typeof slot === 'number') {
      characters.push(characters[slot] ?? '')
      continue
    }
    if (word.length === 0 || slot.length === 1) word = [...random.pick(NOUNS)]
    if (!plain.has(slot)) plain.set(slot, isWild ? slot : plainest(slot))
    const choices = plain.get(slot) as Slot
    const letter = !isWild && choices.includes('z') && choices.includes(word[0] as string)
    characters.push((letter ? word.shift() : random.pick(choices)) ?? '')
  }
  return characters.join('')
}

/** The higher `attempt` is, the less the text cares to look good. */
export function matchAll(patterns: string[], sizes: Span, random: Random, attempt: number): string {
  const parsed = random.shuffle(patterns.flatMap(parse))
  const least = Math.max(sizes[0], ...parsed.map(({ root }) => spanOf(root)[0]))
  const aim = attempt < 2 ? Math.max(least + 4, 8) : least + random.integer(0, 4 + attempt * 2)
  const length = Math.min(aim, sizes[1])
  const slots: Layout['slots'] = []

  function apply(node: AST.Node, at: number, flags: string, isWhole: boolean): void {
    const room = (slots.length || length) - at
    const layout = layOut(node, isWhole ? room : random.integer(0, room), flags, random)
    const isAtEnd = node.raw.endsWith('$') && !node.raw.startsWith('^') && slots.length > 0
    const start = isAtEnd ? Math.max(0, slots.length - layout.slots.length) : at
    overlay(slots, layout, start)
    for (const { node: inner, at: offset } of layout.lookaheads)
      apply(inner, start + offset, flags, inner.raw.endsWith('$)'))
    // A pattern with an open end may be met by less than the least length.
    const padding = Array<Slot>(Math.max(0, sizes[0] - slots.length)).fill(printable())
    if (node.raw.endsWith('$') && !node.raw.startsWith('^')) slots.unshift(...padding)
    else slots.push(...padding)
    if (parsed.length > 1 && !node.raw.endsWith('$'))
      slots.push(...Array<Slot>(Math.max(0, length - slots.length)).fill(printable()))
  }

  for (const { root, flags } of parsed) apply(root, 0, flags, true)
  return spell(slots, random, attempt > 5 && random.chance(0.5))
}
