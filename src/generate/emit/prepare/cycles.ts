/**
 * TypeScript reads the members of an object when they are needed, but unions, intersections and
 * arrays at once. A schema that reaches itself through those alone does not compile.
 */
import { isObject, type JsonObject, member } from '../../document/openapi/json.js'
import { entriesOf, itemsOf } from '../../document/openapi/operations.js'
import { formatPointer } from '../../document/openapi/pointer.js'
import { COMPOSITIONS, targetOf } from './schemas.js'

type Step = (schema: JsonObject) => unknown[]

const partsOf: Step = (schema) => COMPOSITIONS.flatMap((keyword) => itemsOf(schema[keyword]))

const partsAndItemsOf: Step = (schema) => [
  ...partsOf(schema),
  ...[schema.items, schema.prefixItems].flat(),
]

/** What `start` leads to by references and by `step`. It is among them only if it is in a cycle. */
function reachable(document: JsonObject, start: JsonObject, step: Step): Set<JsonObject> {
  const next = (schema: JsonObject): JsonObject[] =>
    [targetOf(document, schema), ...step(schema)].filter(isObject)
  const found = new Set(next(start))
  for (const schema of found) for (const child of next(schema)) found.add(child)
  return found
}

/** The references that a schema is composed of, short of following any. */
function referencesIn(schema: unknown): JsonObject[] {
  if (!isObject(schema)) return []
  return schema.$ref ? [schema] : partsOf(schema).flatMap(referencesIn)
}

/** Takes the cycles out of compositions. Returns the schemas that are among their own items. */
export function breakCycles(document: JsonObject): string[] {
  const inCycle =
    (step: Step) =>
    (entry: [string, unknown]): entry is [string, JsonObject] =>
      isObject(entry[1]) && reachable(document, entry[1], step).has(entry[1])
  const cyclic = entriesOf(member(document.components, 'schemas')).filter(inCycle(partsAndItemsOf))
  const leadsTo = (reference: JsonObject, schema: JsonObject): boolean =>
    reachable(document, reference, partsOf).has(schema)

  // The usual case: a parent lists its children, and each extends it. They need only its own part.
  for (const [, child] of cyclic) {
    for (const part of itemsOf(child.allOf).filter(isObject)) {
      const parent = targetOf(document, part)
      if (!isObject(parent) || !(parent.oneOf || parent.anyOf) || !leadsTo(part, child)) continue
      const { oneOf: _oneOf, anyOf: _anyOf, discriminator: _discriminator, ...own } = parent
      delete part.$ref
      Object.assign(part, structuredClone(own))
      if (!own.properties && !own.allOf) delete part.type
    }
  }

  for (const [, schema] of cyclic) {
    for (const reference of referencesIn(schema)) {
      if (!leadsTo(reference, schema)) continue
      delete reference.$ref
      // Being itself adds nothing: `unknown` to an intersection, and `never` to a union.
      if (![schema, ...itemsOf(schema.allOf)].includes(reference)) reference.enum = []
    }
  }

  return cyclic
    .filter(inCycle(partsAndItemsOf))
    .map(([name]) => formatPointer(['components', 'schemas', name]))
}
