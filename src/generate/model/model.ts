/** What a document means, decided once. Every writer reads this, and holds no OpenAPI rule of its own. */
import { type JsonObject, member } from '../document/openapi/json'
import { entriesOf, itemsOf } from '../document/openapi/operations'
import { formatPointer } from '../document/openapi/pointer'
import type { Warn } from '../error'
import { warnOfContradictions } from './contradictions'
import { breakCycles } from './cycles'
import { type TagValues, tagValuesOf } from './discriminator'
import { domainOf } from './domain'
import { describeEvents } from './events'
import { markFiles } from './files'
import { type Operation, readOperations } from './operations'
import { readSchema } from './read-schema'
import { derive, type NamedSchema, type Schema, treesOf } from './schema'
import { markSides, namedReaching } from './sides'
import { tagUnions } from './tags'
import { readUses, type Uses } from './uses'

export interface Model {
  /** In the document's order. */
  named: NamedSchema[]
  /** Those whose requests and replies differ, at any depth. */
  sided: Set<NamedSchema>
  /** Whether any property, in a named schema or not, is one-sided. */
  hasSides: boolean
  /** The values that discriminators give a named schema, by property. */
  tagValues: TagValues
  uses: Uses
  operations: Operation[]
  /** Every schema that the document holds, parents first. */
  schemas: Schema[]
}

function readNamed(document: JsonObject): Map<string, NamedSchema> {
  const written = member(document.components, 'schemas')
  const invented = new Set(itemsOf(document.inventedNames))
  const references = new Map(
    entriesOf(written).map(([key]) => [
      formatPointer(['components', 'schemas', key]),
      { key, isInvented: invented.has(key), schema: derive() },
    ]),
  )
  for (const [pointer, named] of references) {
    named.schema = readSchema(member(written, named.key), pointer, references)
  }
  return references
}

export function buildModel(document: JsonObject, warn: Warn): Model {
  const references = readNamed(document)
  const named = [...references.values()]
  // In this order, so that a long chain of references is not followed on the call stack.
  for (const { schema } of breakCycles(named)) domainOf(schema)

  const uses = readUses(document, references)
  for (const { schema, form } of uses.values()) {
    if (form === 'events' && schema.items) schema.items = describeEvents(schema.items)
  }

  const roots = [...named, ...uses.values()].map(({ schema }) => schema)
  const written = [...treesOf(roots)]
  warnOfContradictions(written, warn)
  tagUnions(written)
  const schemas = [...treesOf(roots)]
  const hasSides = markSides(schemas)
  markFiles(schemas, [...uses.values()])

  return {
    named,
    sided: hasSides ? namedReaching(named, ({ oneSided }) => oneSided) : new Set(),
    hasSides,
    tagValues: tagValuesOf(written, references),
    uses,
    operations: readOperations(document, uses),
    schemas,
  }
}
