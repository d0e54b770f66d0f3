/** Removes what a document marks as internal, and every reference to it. */
import { METHODS, type Shape, shapeOfMember } from '../openapi/grammar'
import { isObject, type JsonObject, member } from '../openapi/json'
import { entriesOf, itemsOf } from '../openapi/operations'
import { parsePointer } from '../openapi/pointer'
import { walk } from '../openapi/walk'

export const INTERNAL_MARK = 'x-internal'

const hasOperations = (pathItem: unknown): boolean =>
  METHODS.some((method) => member(pathItem, method))

/** Left empty, a `oneOf` would admit nothing, and a path would be exported. */
function isLeftEmpty(node: object, shape: Shape): boolean {
  if (shape === 'pathItem') return !hasOperations(node)
  return (typeof shape !== 'string' || shape === 'mediaType') && Object.keys(node).length === 0
}

export function removeInternal(document: JsonObject, mark: string): void {
  // References are followed in this, since their targets go while the document is walked.
  const components = Object.fromEntries(
    entriesOf(document.components).map(([section, all]) => [section, { ...(all as object) }]),
  )
  const referredBy = (node: unknown): unknown[] => {
    const reference = member(node, '$ref')
    if (typeof reference !== 'string') return []
    return [parsePointer(reference).reduce<unknown>(member, { components })]
  }
  const reach = (start: unknown, next: (node: unknown) => unknown[]): unknown[] => {
    const reached = new Set([start])
    for (const node of reached) for (const other of next(node)) reached.add(other)
    return [...reached]
  }
  const isInternal = (node: unknown): boolean =>
    reach(node, referredBy).some((one) => member(one, mark))

  /** One part of a composition may require what another declares. */
  const releaseRequired = (schema: JsonObject): void => {
    const partsUnder = (keywords: string[]) => (node: unknown) =>
      keywords.flatMap((keyword) => itemsOf(member(node, keyword)))
    const hidden = reach(schema, (node) => [...referredBy(node), ...partsUnder(['allOf'])(node)])
      .flatMap((part) => entriesOf(member(part, 'properties')).map((entry) => ({ part, entry })))
      .filter(({ part, entry }) => isInternal(part) || isInternal(entry[1]))
      .map(({ entry }) => entry[0])
    if (hidden.length === 0) return
    for (const part of reach(schema, partsUnder(['allOf', 'anyOf', 'oneOf'])).filter(isObject)) {
      if (!Array.isArray(part.required)) continue
      const isShown = (name: string): boolean => {
        const own = member(part.properties, name)
        return own === undefined ? !hidden.includes(name) : !isInternal(own)
      }
      part.required = part.required.filter(isShown)
    }
  }

  const removeEntries = (map: unknown, isHidden: (value: unknown) => boolean): void => {
    for (const [key, value] of entriesOf(map)) if (isHidden(value)) delete (map as JsonObject)[key]
  }

  /** Tells whether it removed a member of `node` itself. */
  const sweep = (node: object, shape: Shape): boolean => {
    const removed = Object.entries(node).filter(([key, value]) => {
      const inner = shapeOfMember(shape, key, value)
      if (!inner || typeof value !== 'object' || value === null) return false
      if (typeof inner === 'string' && isInternal(value)) return true
      const wasUsable = !isLeftEmpty(value, inner)
      return sweep(value, inner) && wasUsable && shape !== 'document' && isLeftEmpty(value, inner)
    })
    for (const [key] of removed.reverse()) {
      if (Array.isArray(node)) node.splice(Number(key), 1)
      else delete (node as JsonObject)[key]
    }
    return removed.length > 0
  }

  walk(document, (node, shape) => {
    if (shape === 'schema') releaseRequired(node)
    else if (shape === 'discriminator') removeEntries(node.mapping, ($ref) => isInternal({ $ref }))
    else if (typeof shape === 'string') removeEntries(node.examples, isInternal)
  })
  sweep(document, 'document')
}
