import { createHash } from 'node:crypto'

/** Picks one of the items. The same seed gives the same picks. */
export type Pick = <Item>(items: readonly Item[]) => Item

export function pickerOf(seed: string): Pick {
  let state = createHash('sha1').update(seed).digest().readUInt32LE()
  return <Item>(items: readonly Item[]): Item => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return items[Math.floor((state / 2 ** 32) * items.length)] as Item
  }
}
