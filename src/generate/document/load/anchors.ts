import { member } from '../openapi/json'

/** The keys that lead to each `$anchor` of a file. Of two with one name, the first counts. */
export function indexAnchors(root: unknown): Map<string, string[]> {
  const anchors = new Map<string, string[]>()
  const keys: string[] = []
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    const anchor = member(value, '$anchor')
    if (typeof anchor === 'string' && !anchors.has(anchor)) anchors.set(anchor, [...keys])
    for (const [key, child] of Object.entries(value)) {
      keys.push(key)
      visit(child)
      keys.pop()
    }
  }
  visit(root)
  return anchors
}
