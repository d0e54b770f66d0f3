import { parseTemplate } from '../../../core/request/template'
import type { Warn } from '../../error'
import type { JsonObject } from '../openapi/json'
import { itemsOf, listOperations } from '../openapi/operations'

/** Without a declaration, the types would not ask for a value that the URL needs. */
export function declarePathParameters(document: JsonObject, warn: Warn): void {
  for (const { path, method, operation, parameters } of listOperations(document)) {
    const variables = new Map(parseTemplate(path).variables.map(({ name, bare }) => [name, bare]))
    for (const [name, bare] of variables) {
      // In `/search?q={q}`, a query parameter supplies the value as well.
      const places = path.split('?')[1]?.split('&').includes(`${name}={${name}}`)
        ? ['path', 'query']
        : ['path']
      const namesakes = parameters.filter((one) => one.name === name || one.name === bare)
      if (namesakes.some((one) => places.includes(one.in as string))) continue
      const parameter = { name, in: 'path', required: true, schema: { type: 'string' } }
      operation.parameters = [...itemsOf(operation.parameters), parameter]
      warn(
        `${method.toUpperCase()} ${path}: "${name}" is not declared, so it is typed as a string.`,
      )
    }
  }
}
