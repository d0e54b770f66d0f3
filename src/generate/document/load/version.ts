import { GenerateError } from '../../error'
import { type Dialect, OPENAPI_3_0, OPENAPI_3_1, SWAGGER_2 } from '../openapi/dialect'
import { member } from '../openapi/json'
import type { Source } from './reader'

/** Refuses what is not a supported document, before any of its `$ref`s is followed. */
export function dialectOf({ name, value }: Source): Dialect {
  const openapi = member(value, 'openapi')
  const swagger = member(value, 'swagger')
  // YAML reads an unquoted `3.0` as the number 3.
  if (openapi === 3 || /^3\.0(\.|$)/.test(String(openapi))) return OPENAPI_3_0
  if (/^3\.[12](\.|$)/.test(String(openapi))) return OPENAPI_3_1
  if (openapi === undefined && /^2(\.0|$)/.test(String(swagger))) return SWAGGER_2
  if (openapi === undefined && swagger === undefined) {
    throw new GenerateError(`${name} is not an OpenAPI document: it has no "openapi" field.`)
  }
  const found =
    openapi === undefined
      ? `Swagger ${JSON.stringify(swagger)}`
      : `OpenAPI ${JSON.stringify(openapi)}`
  throw new GenerateError(
    `${name} is ${found}, and specfetch reads Swagger 2.0 and OpenAPI 3.0 to 3.2.`,
  )
}
