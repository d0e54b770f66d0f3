import { member } from '../openapi/json'
import { idOf } from './identifiers'

/**
 * The keys that lead to each anchor below `root`. Of two with one name the first counts, and those
 * inside a schema with an `$id` of its own come last.
 */
export function indexAnchors(root: unknown): Map<string, string[]> {
  const own = new Map<string, string[]>()
  const nested = new Map<string, string[]>()
  const keys: string[] = []
  const visit = (value: unknown, anchors: Map<string, string[]>): void => {
    if (typeof value !== 'object' || value === null) return
    for (const name of namesOf(value)) if (!anchors.has(name)) anchors.set(name, [...keys])
    for (const [key, child] of Object.entries(value)) {
      keys.push(key)
      visit(child, idOf(child) ? nested : anchors)
      keys.pop()
    }
  }
  visit(root, own)
  return new Map([...nested, ...own])
}

function namesOf(schema: object): string[] {
  const id = member(schema, '$id')
  // Early drafts write an anchor as `$id: '#name'`.
  const early = typeof id === 'string' && id.startsWith('#') && id.slice(1)
  const names = [member(schema, '$anchor'), member(schema, '$dynamicAnchor'), early]
  return names.filter((name) => typeof name === 'string')
}
