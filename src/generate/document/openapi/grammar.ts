/**
 * Which kind of object sits where in an OpenAPI document. It tells structure from data: a `$ref`
 * in an example is not a reference, and a property called `example` is a schema.
 * Parts that shape no client (examples, links, callbacks, extensions) count as data.
 */

export const METHODS = [
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
]

export type Kind =
  | 'document'
  | 'components'
  | 'pathItem'
  | 'operation'
  | 'parameter'
  | 'requestBody'
  | 'response'
  | 'header'
  | 'mediaType'
  | 'encoding'
  | 'schema'
  | 'discriminator'
  | 'securityScheme'
  | 'server'

/**
 * One object, a list of them, or a map. In an `extensible` map, `x-` keys are not entries, and in a
 * map `withLists`, a list is data.
 */
export type Shape = Kind | { list: Kind } | { map: Kind; extensible?: true; withLists?: true }

/** The section of `components` that holds each reusable kind. */
export const SECTIONS: Partial<Record<Kind, string>> = {
  schema: 'schemas',
  response: 'responses',
  parameter: 'parameters',
  requestBody: 'requestBodies',
  header: 'headers',
  securityScheme: 'securitySchemes',
  pathItem: 'pathItems',
}

function each(fields: string[], shape: Shape): Record<string, Shape> {
  return Object.fromEntries(fields.map((field) => [field, shape]))
}

const content: Shape = { map: 'mediaType' }
const headers: Shape = { map: 'header' }
const parameters: Shape = { list: 'parameter' }
const servers: Shape = { list: 'server' }

/** Keywords that refine a schema. The rest of it makes a usable type without them. */
export const REFINEMENTS: Record<string, Shape> = {
  ...each(['if', 'then', 'else', 'propertyNames', 'contains', 'additionalItems'], 'schema'),
  ...each(['unevaluatedItems', 'unevaluatedProperties'], 'schema'),
  dependentSchemas: { map: 'schema' },
  dependencies: { map: 'schema', withLists: true },
}

const FIELDS: Record<Kind, Record<string, Shape>> = {
  document: {
    servers,
    paths: { map: 'pathItem', extensible: true },
    webhooks: { map: 'pathItem' },
    components: 'components',
  },
  components: Object.fromEntries(
    Object.entries(SECTIONS).map(([kind, section]) => [section, { map: kind as Kind }]),
  ),
  pathItem: { servers, parameters, ...each(METHODS, 'operation') },
  operation: {
    servers,
    parameters,
    requestBody: 'requestBody',
    responses: { map: 'response', extensible: true },
  },
  parameter: { schema: 'schema', content },
  requestBody: { content },
  response: { headers, content },
  header: { schema: 'schema', content },
  mediaType: { schema: 'schema', itemSchema: 'schema', encoding: { map: 'encoding' } },
  encoding: { headers },
  schema: {
    ...each(['items', 'additionalProperties', 'not', 'contentSchema'], 'schema'),
    ...each(['allOf', 'anyOf', 'oneOf', 'prefixItems'], { list: 'schema' }),
    ...each(['properties', 'patternProperties', '$defs'], { map: 'schema' }),
    ...REFINEMENTS,
    discriminator: 'discriminator',
  },
  discriminator: {},
  securityScheme: {},
  server: {},
}

/** The shape of the member `key` of something shaped as `parent`, or `undefined` for data. */
export function shapeOfMember(parent: Shape, key: string, value: unknown): Shape | undefined {
  if (typeof parent !== 'string') {
    if ('list' in parent) return parent.list
    if (parent.withLists && Array.isArray(value)) return undefined
    return parent.extensible && key.startsWith('x-') ? undefined : parent.map
  }
  if (parent === 'schema') {
    // Older forms that documents still use: a tuple as `items`, a bare name as `discriminator`.
    if (key === 'items' && Array.isArray(value)) return { list: 'schema' }
    if (key === 'discriminator' && typeof value === 'string') return undefined
  }
  return Object.hasOwn(FIELDS[parent], key) ? FIELDS[parent][key] : undefined
}
