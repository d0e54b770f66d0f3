// Schemas as generated clients store them. A format, once written, is read for good: never change
// what a member means. Add a member whose absence keeps the old meaning, or add a format.

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object'

export type Side = 'request' | 'reply'

/**
 * `true` admits everything, and `false` nothing. In the text of a validator, a schema with only
 * `type` and `format` may also be a string: `"string|null date-time"`.
 */
export type StoredSchema = StoredRules | boolean

/** A member with no `$` means what it does in JSON Schema 2020-12. */
export interface StoredRules {
  /** A place in the list of references that is stored beside the schema. */
  $ref?: number
  /** The property that tells the branches of a union apart. It adds no rule. */
  $tag?: string
  /** The properties, declared or required here, that just one side carries. */
  $only?: Record<string, Side>
  /** What the types have in place of this string. `parameter` is text for which a call also takes a `Date`. */
  $as?: 'file' | 'date' | 'date-time' | 'parameter'
  /** The types allow a `bigint` here. */
  $bigint?: true
  /** Further members of `enum`: integers that a number cannot hold, as digits. */
  $integers?: string[]
  /** So many of the first `properties` are required too. Reading adds them to `required`. */
  $required?: number
  /** A rule was left out, so a value that meets the rest may still not fit. */
  $partial?: true
  /** For mocks alone: the schema's examples, then its default. They add no rule, and may be wrong. */
  $examples?: unknown[]

  type?: JsonType | JsonType[]
  enum?: unknown[]
  format?: string

  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number

  minLength?: number
  maxLength?: number
  pattern?: string

  prefixItems?: StoredSchema[]
  items?: StoredSchema
  unevaluatedItems?: StoredSchema
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean
  contains?: StoredSchema
  minContains?: number
  maxContains?: number

  properties?: Record<string, StoredSchema>
  required?: string[]
  patternProperties?: Record<string, StoredSchema>
  additionalProperties?: StoredSchema
  unevaluatedProperties?: StoredSchema
  propertyNames?: StoredSchema
  minProperties?: number
  maxProperties?: number
  dependentRequired?: Record<string, string[]>
  dependentSchemas?: Record<string, StoredSchema>

  allOf?: StoredSchema[]
  anyOf?: StoredSchema[]
  oneOf?: StoredSchema[]
  not?: StoredSchema
  if?: StoredSchema
  then?: StoredSchema
  else?: StoredSchema
}

/** A schema once it is read: the same, but each `$ref` is the function that gives its target. */
export type Linked = LinkedRules | boolean

export type LinkedRules = {
  [Key in keyof StoredRules]: Key extends '$ref' ? () => Linked : Link<StoredRules[Key], Key>
}

type Link<Member, Key> = Key extends 'properties' | 'patternProperties' | 'dependentSchemas'
  ? Record<string, Linked>
  : Key extends 'prefixItems' | 'allOf' | 'anyOf' | 'oneOf'
    ? Linked[]
    : StoredRules extends Member
      ? Linked
      : Member
