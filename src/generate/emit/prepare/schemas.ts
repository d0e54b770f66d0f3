import { isObject, type JsonObject, member } from '../../document/openapi/json.js'
import { entriesOf, itemsOf } from '../../document/openapi/operations.js'
import { parsePointer } from '../../document/openapi/pointer.js'

export const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf']

/** What a schema's `$ref` points to, which may be another reference. */
export const targetOf = (document: JsonObject, { $ref }: JsonObject): unknown =>
  typeof $ref === 'string' ? parsePointer($ref).reduce<unknown>(member, document) : undefined

/** Rewrites the forms that openapi-typescript misreads or throws on. */
export function normaliseSchema(schema: JsonObject): void {
  if (schema['x-nullable'] === true) schema.nullable = true
  if (schema.nullable === true && schema.$ref) {
    // Whatever stands beside a $ref is ignored.
    schema.anyOf = [{ $ref: schema.$ref }]
    for (const keyword of ['$ref', 'type', 'enum', 'const']) delete schema[keyword]
  }
  // It would become a required property.
  delete schema.$defs

  // The values of an object's enum would be read as schemas.
  const hasMembers = 'properties' in schema || 'additionalProperties' in schema
  if (schema.type === 'object' || hasMembers) delete schema.enum

  for (const keyword of COMPOSITIONS) {
    const parts = schema[keyword]
    if (Array.isArray(parts)) schema[keyword] = parts.map(spellBoolean)
  }
  // As `Record<string, unknown>`, a part that says only "object" would let misspelt keys through.
  const parts = itemsOf(schema.allOf)
  for (const part of parts) if (parts.length > 1 && isBareObject(part)) delete part.type
}

function spellBoolean(schema: unknown): unknown {
  if (typeof schema !== 'boolean') return schema
  return schema ? {} : { enum: [] }
}

const STRUCTURE = ['properties', 'additionalProperties', 'patternProperties', ...COMPOSITIONS]

const isBareObject = (schema: unknown): schema is JsonObject =>
  isObject(schema) && schema.type === 'object' && !STRUCTURE.some((keyword) => keyword in schema)

/** A format's type replaces one member of a list of types, but the whole of a `nullable` one. */
export function spellNullAsType(schema: JsonObject): void {
  if (!schema.nullable || !schema.type || schema.enum) return
  schema.type = [...new Set([schema.type, 'null'].flat())]
  delete schema.nullable
}

function hasFlag(document: JsonObject, schema: JsonObject, flag: string): boolean {
  const parts = new Set([schema])
  for (const part of parts) {
    if (typeof part[flag] === 'boolean') return part[flag]
    for (const next of [targetOf(document, part), ...itemsOf(part.allOf)]) {
      if (isObject(next)) parts.add(next)
    }
  }
  return false
}

/**
 * Copies `readOnly` and `writeOnly` from what a property refers to onto the property, the only place
 * where openapi-typescript looks. Tells whether the schema has such a property.
 */
export function hoistAccess(document: JsonObject, schema: JsonObject): boolean {
  let found = false
  for (const [, property] of entriesOf(schema.properties)) {
    for (const flag of ['readOnly', 'writeOnly']) {
      if (!isObject(property) || !hasFlag(document, property, flag)) continue
      property[flag] = true
      found = true
    }
  }
  return found
}
