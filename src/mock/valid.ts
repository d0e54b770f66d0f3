import { findIssues } from '../validator/check'
import type { Linked, Side } from '../validator/format'
import { formats } from '../validator/formats'

/** Whether a value meets a schema, with its formats. */
export const isValid = (schema: Linked, value: unknown, side: Side = 'reply'): boolean =>
  !findIssues(schema, value, side, formats)
