import { isObject, type JsonObject, member } from '../../openapi/json'
import { dereference, entriesOf, itemsOf } from '../../openapi/operations'
import { formatPointer } from '../../openapi/pointer'

/** In Swagger 2.0 a discriminator is a property's name, and extensions stand in for a mapping. */
export function convertDiscriminators(document: JsonObject): void {
  const schemas = entriesOf(member(document.components, 'schemas'))
  for (const [, schema] of schemas) {
    if (isObject(schema) && typeof schema.discriminator === 'string') {
      schema.discriminator = { propertyName: schema.discriminator }
    }
  }

  for (const [name, schema] of schemas) {
    const value =
      member(schema, 'x-discriminator-value') ?? member(schema, 'x-ms-discriminator-value')
    if (value === undefined) continue
    const lineage = new Set([schema as JsonObject])
    for (const { allOf, discriminator } of lineage) {
      for (const parent of itemsOf(allOf)) lineage.add(dereference(document, parent))
      if (!isObject(discriminator)) continue
      discriminator.mapping = {
        ...(discriminator.mapping as JsonObject | undefined),
        [String(value)]: formatPointer(['components', 'schemas', name]),
      }
    }
  }
}
