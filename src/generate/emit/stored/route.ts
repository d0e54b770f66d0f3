/** Writes the parts of an operation's route that validators and mocks both store. */
import { normalMediaType } from '../../../contract/document'
import type { ParameterLocation } from '../../../core/types/serializers'
import type { JsonObject } from '../../document/openapi/json'
import {
  bodyChecks,
  type Checks,
  needsBody,
  parameterSchema,
  sentParameters,
} from '../../model/checks'
import { declaredFields, fieldForShape } from '../../model/fields'
import type { Operation, Reply } from '../../model/operations'
import { derive, rulesOf, type Schema } from '../../model/schema'
import { literal } from '../literal'

/** Gives the code of a schema's validator. */
export type SchemaCode = (schema: Schema, use: 'parameter' | 'request' | 'reply') => string

export type Members = [key: string, code: string | undefined][]

const LOCATIONS: ParameterLocation[] = ['path', 'query', 'header', 'cookie']

/** Leaves out the members with no code, and has no code itself if none is left. */
export function objectCode(members: Members): string | undefined {
  // Of keys that differ only in their case, the first counts.
  const kept = members.filter(
    ([key, code], index) => code && members.findIndex(([other]) => other === key) === index,
  )
  const keyCode = (key: string): string =>
    key === '__proto__' ? `[${literal(key)}]` : /^[a-z]+$/.test(key) ? key : literal(key)
  if (kept.length === 0) return undefined
  return `{ ${kept.map(([key, code]) => `${keyCode(key)}: ${code}`).join(', ')} }`
}

const keyOf = (place: string, name: string): string =>
  place === 'header' ? name.toLowerCase() : name

function fieldsCode(document: JsonObject, operation: Operation): string | undefined {
  // The writer of hints has given the warnings.
  const fields = declaredFields(document, operation, [], () => {}).flatMap((declared) => {
    const { place, name, shapes } = declared
    const shape = shapes.find((one) => one !== 'text') ?? 'text'
    const { allowReserved, multiSegment, ...field } = fieldForShape(declared.field, shape)
    return Object.keys(field).length > 0 ? [{ place, name: keyOf(place, name), field }] : []
  })
  return objectCode(
    fields.map(({ place }) => [
      place,
      objectCode(
        fields.filter((one) => one.place === place).map((one) => [one.name, literal(one.field)]),
      ),
    ]),
  )
}

export const statusKeyOf = ({ status }: Reply): string => status.replace(/xx$/i, 'XX')

export const contentCode = (
  checks: Checks,
  side: 'request' | 'reply',
  code: SchemaCode,
): string | undefined =>
  objectCode(
    checks.map(([type, schema]) => [
      normalMediaType(type),
      schema && rulesOf(schema).length > 0 ? code(schema, side) : 'null',
    ]),
  )

/** The members of a route that describe its requests. */
export function requestMembers(
  document: JsonObject,
  operation: Operation,
  code: SchemaCode,
): Members {
  const sent = sentParameters(operation)
  const groups = LOCATIONS.map(
    (location) => [location, sent.filter((one) => one.location === location)] as const,
  ).filter(([, group]) => group.length > 0)

  const parameters = groups.map(([location, group]): Members[number] => {
    const properties = new Map(
      group.map((one) => [keyOf(location, one.name), parameterSchema(one)]),
    )
    return [location, code(derive({ properties }), 'parameter')]
  })
  // A URL cannot be built or matched without its path values.
  const required = groups.map(([location, group]): Members[number] => {
    const names = group.filter((one) => one.isRequired).map(({ name }) => keyOf(location, name))
    return [location, location !== 'path' && names.length > 0 ? literal(names) : undefined]
  })

  return [
    ['parameters', objectCode(parameters)],
    ['required', objectCode([...required, ['body', needsBody(operation) ? 'true' : undefined]])],
    ['fields', fieldsCode(document, operation)],
    ['body', contentCode(bodyChecks(operation), 'request', code)],
  ]
}

/** An object with one member a line. */
export const blockCode = (members: Members): string =>
  `{\n${members.map(([key, text]) => (text ? `  ${key}: ${text},\n` : '')).join('')}}`
