import { parseTemplate } from '../../../core/request/template'
import type { Warn } from '../../error'
import type { JsonObject } from '../openapi/json'
import { itemsOf, listOperations } from '../openapi/operations'

/** Without a declaration, the types would not ask for a value that the URL needs. */
export function declarePathParameters(document: JsonObject, warn: Warn): void {
  for (const { path, method, operation, parameters } of listOperations(document)) {
    for (const name of new Set(parseTemplate(path).variables.map((variable) => variable.name))) {
      // In `/search?q={q}`, a query parameter supplies the value as well.
      const places = path.split('?')[1]?.split('&').includes(`${name}={${name}}`)
        ? ['path', 'query']
        : ['path']
      if (parameters.some((one) => one.name === name && places.includes(one.in as string))) continue
      const parameter = { name, in: 'path', required: true, schema: { type: 'string' } }
      operation.parameters = [...itemsOf(operation.parameters), parameter]
      warn(
        `${method.toUpperCase()} ${path}: "${name}" is not declared, so it is typed as a string.`,
      )
    }
  }
}
