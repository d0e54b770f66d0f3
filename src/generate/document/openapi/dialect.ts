import { type Kind, SECTIONS, type Shape, shapeOfMember } from './grammar'

/** What differs between Swagger 2.0 and OpenAPI 3 while a document is bundled. */
export interface Dialect {
  /** The keys that lead to the named parts of each kind. A `$ref` to another kind is inlined. */
  sections: Partial<Record<Kind, string[]>>
  /** The root fields that hold reusable parts. */
  containers: string[]
  shapeOfMember: typeof shapeOfMember
}

export const OPENAPI_3: Dialect = {
  sections: Object.fromEntries(
    Object.entries(SECTIONS).map(([kind, section]) => [kind, ['components', section]]),
  ),
  containers: ['components'],
  shapeOfMember,
}

const SWAGGER_SCHEMA_FIELDS = new Map<Shape, string>([
  ['parameter', 'items'],
  ['header', 'items'],
  ['response', 'schema'],
])

export const SWAGGER_2: Dialect = {
  // Parameters and responses are inlined, since each operation gives them its own media types.
  sections: { schema: ['definitions'], securityScheme: ['securityDefinitions'] },
  containers: ['definitions', 'securityDefinitions', 'parameters', 'responses', 'components'],
  shapeOfMember: (parent, key, value) =>
    SWAGGER_SCHEMA_FIELDS.get(parent) === key ? 'schema' : shapeOfMember(parent, key, value),
}
