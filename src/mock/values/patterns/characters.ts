/** Which characters a piece of a pattern stands for. The engine itself is asked. */
import type { AST } from '@eslint-community/regexpp'

export type Atom = AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass

/** The characters that one position of a text may have. */
export type Slot = readonly string[]

const range = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index))

const slots = /* @__PURE__ */ new WeakMap<Atom, Slot>()

export const printable = (): Slot => range(0x20, 0x7e)

export function slotOf(atom: Atom, flags: string): Slot {
  const known = slots.get(atom)
  if (known) return known
  const expression = new RegExp(`^${atom.raw}$`, flags)
  const among = (characters: Slot): Slot => characters.filter((one) => expression.test(one))
  let slot = among(printable())
  // Past ASCII, the first block that has any, up to the emoji. Control characters come last.
  for (let start = 0xa1; slot.length === 0 && start < 0x20000; start += 0x400)
    slot = among(range(start, start + 0x3ff))
  if (slot.length === 0) slot = among(range(0, 0xa0))
  slots.set(atom, slot)
  return slot
}

/** The characters of a slot that read best. */
export function plainest(slot: Slot): Slot {
  if (slot.length < 2) return slot
  const isHex = slot.includes('0') && !slot.includes('z') && !slot.includes('Z')
  for (const kind of isHex ? [/[\da-f]/] : [/[a-z]/, /[A-Z\d]/, /[-_.]/]) {
    const found = slot.filter((character) => kind.test(character))
    if (found.length > 0) return found
  }
  return slot
}
