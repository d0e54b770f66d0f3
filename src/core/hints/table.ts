// Hints as generated clients store them. A format, once written, is read for good: never change
// what a member means. Add a member whose absence keeps the old meaning, or add a format.
import type { SecurityRequirements, SecurityScheme } from '../types/hints'
import type { ParameterLocation, ParameterStyle } from '../types/serializers'

/** Where a named value goes: a parameter location, or a field of a form or multipart body. */
export type Place = ParameterLocation | 'form' | 'multipart'

export type Shape = 'text' | 'array' | 'object'

/** How one value is written. What is left out has the standard's default. */
export interface Field extends ParameterStyle {
  /** A parameter's `content`, or a body field's `encoding.contentType`. */
  contentType?: string
}

/** A kind of JSON value. `enum` is a string from a list, and `base64` a string that holds bytes. */
export type ReplyKind =
  'null' | 'boolean' | 'number' | 'string' | 'enum' | 'base64' | 'array' | 'object'

/** What one operation may share with the others. */
export interface Settings {
  server?: string
  mediaType?: string
  /** A body that holds a file goes as `multipart/form-data`, in place of `mediaType`. */
  filesAsMultipart?: boolean
  accept?: string
  /** A success is a file, although `accept` names JSON or text. */
  binary?: boolean
  /**
   * What a reply may hold, by its status, else a range such as `4XX`, else for a failure `default`.
   * With no kinds, its label decides.
   */
  replies?: Record<string, readonly ReplyKind[]>
  security?: SecurityRequirements
}

export type OperationRow = Settings & { [In in Place]?: Record<string, Field> }

/** For each place, the field of a value that has none of its own, by the value's shape. */
export type SharedRow = Settings & { [In in Place]?: { [Of in Shape]?: Field } }

export interface HintsTable {
  format: 1
  securitySchemes?: Record<string, SecurityScheme>
  shared?: SharedRow
  /** Keyed as `get /pets/{id}`. A row holds only what differs from `shared`. */
  operations?: Record<string, OperationRow>
}
