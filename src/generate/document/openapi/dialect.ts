import { type Kind, SECTIONS, type Shape, shapeOfMember } from './grammar'

/** What differs between the versions of OpenAPI while a document is bundled. */
export interface Dialect {
  /** The keys that lead to the named parts of each kind. A `$ref` to another kind is inlined. */
  sections: Partial<Record<Kind, string[]>>
  /** The root fields that hold reusable parts. */
  containers: string[]
  shapeOfMember: typeof shapeOfMember
  /** Whether all keywords beside a schema's `$ref` count, and not only its notes. */
  readsBesideReference: boolean
  /** The kinds that may have an `enum` or a `const`. */
  withValues: Shape[]
}

export const OPENAPI_3_0: Dialect = {
  sections: Object.fromEntries(
    Object.entries(SECTIONS).map(([kind, section]) => [kind, ['components', section]]),
  ),
  containers: ['components'],
  shapeOfMember,
  readsBesideReference: false,
  withValues: ['schema'],
}

export const OPENAPI_3_1: Dialect = { ...OPENAPI_3_0, readsBesideReference: true }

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
  readsBesideReference: false,
  withValues: ['schema', 'parameter', 'header'],
}
