import type { JsonObject } from '../openapi/json.js'

/** Rewrites forms from Swagger 2.0 and early JSON Schema, which documents of any version use. */
export function moderniseSchema(schema: JsonObject): void {
  if (schema.type === 'file') Object.assign(schema, { type: 'string', format: 'binary' })
  if (typeof schema.required === 'boolean') delete schema.required
}
