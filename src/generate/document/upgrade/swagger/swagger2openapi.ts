/**
 * The only module that touches swagger2openapi. The build makes it one CommonJS file, without the
 * parts of that package that read files and URLs, or that add to `String.prototype`.
 */
// @ts-expect-error The package has no types.
import converter from 'swagger2openapi'
import type { JsonObject } from '../../openapi/json'

/** Converts Swagger 2.0 operations that refer to nothing outside themselves. */
export async function convertOperations(operations: JsonObject[]): Promise<JsonObject[]> {
  const paths = Object.fromEntries(operations.map((post, index) => [`/${index}`, { post }]))
  const converted = await converter.convertObj(
    { swagger: '2.0', paths },
    {
      direct: true,
      patch: true,
      warnOnly: true,
      anchors: true,
      resolve: false,
      // Or it would move request bodies with the same hash into one component.
      resolveInternal: true,
      // Or it would write its input out as YAML, for nothing.
      text: 'unused',
    },
  )
  return Object.keys(paths).map((path) => converted.paths[path].post)
}
