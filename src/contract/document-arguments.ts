// Checks the values that a call was given against generated schemas.
import { isRaw } from '../core/request/kinds'
import type { ParameterLocation, Values } from '../core/types/serializers'
import { isDate } from '../validator/kinds'
import { type Call, issuesOf, missing } from './checker'
import type { DocumentRoute } from './document'
import type { Issue, Schema } from './schema'

/** A copy in which each value of a user's class, such as a `Decimal`, is what gets sent for it. */
function asSent(root: unknown): unknown {
  const copies = new Map<unknown, object>()
  const standIn = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value || isDate(value) || isRaw(value)) return value
    const { toJSON } = value as { toJSON?: unknown }
    if (typeof toJSON === 'function') return toJSON.call(value)
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [...value] : { ...value })
    return copies.get(value)
  }
  const sent = standIn(root)
  // A Map visits what is added during the loop, so depth takes no room on the call stack.
  for (const copy of copies.values() as Iterable<Values>) {
    for (const key of Object.keys(copy)) copy[key] = standIn(copy[key])
  }
  return sent
}

/** Most arguments fit as they are, and need no copy. */
export async function argumentIssues(
  call: Call,
  schema: Schema | null | undefined,
  value: unknown,
  root: string,
): Promise<Issue[]> {
  const issues = await issuesOf(call, schema, value, root)
  return issues.length > 0 ? issuesOf(call, schema, asSent(value), root) : issues
}

export async function parameterIssues(
  route: DocumentRoute,
  call: Call,
  location: ParameterLocation,
  comesFromElsewhere: (name: string) => boolean = () => true,
): Promise<Issue[]> {
  const required = route.required?.[location] ?? []
  const values: Values = Object.create(null)
  for (const [given, value] of Object.entries(call.context.params[location] ?? {})) {
    const name = location === 'header' ? given.toLowerCase() : given
    // The client leaves `null` out, which can be a fault only where a value is required.
    if (value === null && !required.includes(name)) delete values[name]
    else if (value !== undefined) values[name] = value
  }
  const absent = required.filter((name) => !(name in values || comesFromElsewhere(name)))
  return [
    ...absent.map((name) => missing(`${location}.${name}`)),
    ...(await argumentIssues(call, route.parameters?.[location], values, location)),
  ]
}
