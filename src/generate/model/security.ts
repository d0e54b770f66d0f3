import type { SecurityRequirements, SecurityScheme } from '../../core/types/hints'
import { redact } from '../document/load/location'
import { type JsonObject, member } from '../document/openapi/json'
import { dereference, entriesOf, itemsOf } from '../document/openapi/operations'
import type { Warn } from '../error'

function toScheme({ type, name, in: location, scheme }: JsonObject): SecurityScheme | undefined {
  if (type === 'oauth2' || type === 'openIdConnect' || type === 'mutualTLS') return { type }
  if (type === 'http' && typeof scheme === 'string') return { type, scheme: scheme.toLowerCase() }
  const isPlaced = location === 'header' || location === 'query' || location === 'cookie'
  return type === 'apiKey' && isPlaced && typeof name === 'string'
    ? { type, in: location, name }
    : undefined
}

export function securitySchemes(document: JsonObject, warn: Warn): [string, SecurityScheme][] {
  return entriesOf(member(document.components, 'securitySchemes')).flatMap(([name, declared]) => {
    const scheme = toScheme(dereference(document, declared))
    if (!scheme) warn(`The security scheme "${name}" is incomplete, so it is left out.`)
    return scheme ? [[name, scheme]] : []
  })
}

export function securityOf(
  document: JsonObject,
  operation: JsonObject,
  warn: Warn,
): SecurityRequirements {
  const schemes = member(document.components, 'securitySchemes')
  const checked = (name: string): string => {
    if (member(schemes, name) !== undefined) return name
    const shown = redact(name)
    warn(
      `The security requirement "${shown}" names no scheme of this document. Declare it under components.securitySchemes, or its credential cannot be placed.`,
    )
    return shown
  }
  return itemsOf(operation.security ?? document.security).map((requirement) =>
    Object.fromEntries(
      entriesOf(requirement).map(([name, scopes]) => [checked(name), itemsOf(scopes).map(String)]),
    ),
  )
}
