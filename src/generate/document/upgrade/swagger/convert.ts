import type { Warn } from '../../../error'
import { isObject, type JsonObject, member } from '../../openapi/json'
import { entriesOf, itemsOf, listOperations, type OperationEntry } from '../../openapi/operations'
import { walk } from '../../openapi/walk'
import { convertDiscriminators } from './discriminators'
import { serversOf } from './servers'
import { completeForm, styleOf } from './styles'

const STAND_IN = 'x-specfetch-schema'

/**
 * Turns a bundled Swagger 2.0 document into OpenAPI 3.0, in place. The converter gets only the
 * parameters and responses. Schemas stay behind, since the later steps read them as they are,
 * while it would copy them many times, rename them and drop each `null`.
 */
export async function convertSwagger(document: JsonObject, url: URL, warn: Warn): Promise<void> {
  const { convertOperations } = await import('./swagger2openapi')
  const schemas: unknown[] = []
  const standIn = (schema: unknown): JsonObject => ({ [STAND_IN]: schemas.push(schema) - 1 })

  const entries = listOperations(document)
  const converted = await convertOperations(
    entries.map((entry) => converterInput(document, entry, standIn)),
  )

  entries.forEach((entry, index) => {
    const { path, method, operation, pathItem } = entry
    const warnHere: Warn = (message) => warn(`${method.toUpperCase()} ${path}: ${message}`)
    const { parameters, requestBody, responses } = converted[index] as JsonObject
    Object.assign(operation, { parameters: itemsOf(parameters), responses })
    if (requestBody) operation.requestBody = requestBody
    if (operation.schemes) operation.servers = serversOf(document, operation.schemes, url)
    delete pathItem.parameters

    for (const parameter of operation.parameters as JsonObject[]) {
      const declared = entry.parameters.find(
        ({ name, in: location }) => name === parameter.name && location === parameter.in,
      )
      Object.assign(parameter, declared && styleOf(declared, warnHere))
    }
    completeForm(entry, mediaTypes(operation.consumes ?? document.consumes), warnHere)
    const count = (location: string): number =>
      entry.parameters.filter((parameter) => parameter.in === location).length
    if (count('body') > (count('formData') > 0 ? 0 : 1)) {
      warnHere('it has more than one body, so only its form or first body parameter is used.')
    }
  })

  restoreSchemas(document, schemas)
  convertDiscriminators(document)
  for (const [, scheme] of entriesOf(member(document.components, 'securitySchemes'))) {
    if (isObject(scheme) && scheme.type === 'basic') {
      Object.assign(scheme, { type: 'http', scheme: 'basic' })
    }
  }
  document.servers = serversOf(document, document.schemes, url)
  Object.assign(document, { openapi: '3.0.3', convertedFrom: '2.0' })
  delete document.swagger
}

const mediaTypes = (listed: unknown): string[] =>
  [listed].flat().filter((type) => typeof type === 'string')

/** What the converter reads of a parameter or a header. Examples and extensions could trip it. */
const VALUE_FIELDS = [
  ...['name', 'in', 'description', 'required', 'deprecated', 'type', 'format', 'enum', 'default'],
  ...['x-nullable', 'x-deprecated', 'x-ms-skip-url-encoding', 'x-multi-segment'],
]

/** One operation, complete with what it inherits from its path and from the document. */
function converterInput(
  document: JsonObject,
  { operation, parameters }: OperationEntry,
  standIn: (schema: unknown) => JsonObject,
): JsonObject {
  const value = (declared: unknown): JsonObject =>
    Object.fromEntries(
      entriesOf(declared).flatMap(([field, content]) => {
        if (field === 'schema' || field === 'items') return [[field, standIn(content)]]
        if (field === 'enum') return [[field, enumInput(content, standIn)]]
        return VALUE_FIELDS.includes(field) ? [[field, content]] : []
      }),
    )
  const mapValues = (map: unknown, change: (declared: unknown) => JsonObject): JsonObject =>
    Object.fromEntries(entriesOf(map).map(([key, declared]) => [key, change(declared)]))

  return {
    consumes: mediaTypes(operation.consumes ?? document.consumes),
    produces: mediaTypes(operation.produces ?? document.produces),
    parameters: parameters.map(value),
    responses: mapValues(operation.responses, (response) => ({
      ...value(response),
      headers: mapValues(member(response, 'headers'), value),
    })),
  }
}

/** The converter copies through JSON, which has no `bigint`, so what is or may hold one stays behind. */
function enumInput(values: unknown, standIn: (value: unknown) => JsonObject): unknown[] {
  return itemsOf(values)
    .filter((value) => value !== null)
    .map((value) => (['bigint', 'object'].includes(typeof value) ? standIn(value) : value))
}

function restoreSchemas(document: JsonObject, schemas: unknown[]): void {
  const placed = new Set<unknown>()
  walk({ paths: document.paths }, (node, shape) => {
    if (shape !== 'schema') return
    if (Array.isArray(node.enum)) {
      node.enum = node.enum.map((value) => schemas[member(value, STAND_IN) as number] ?? value)
    }
    if (typeof node[STAND_IN] !== 'number') return
    const schema = schemas[node[STAND_IN]]
    delete node[STAND_IN]
    // Beside a schema that it cannot see, the converter guesses the type `string`.
    if (entriesOf(schema).length > 0) delete node.type
    // Later steps change schemas in place, so no two places may share one.
    Object.assign(node, placed.has(schema) ? structuredClone(schema) : schema)
    placed.add(schema)
  })
}
