import { type Call, isForm, isMultipart } from '../call'
import { isRecord, type Node } from '../openapi'
import type { Wire } from '../wire'

/** A settled disagreement. It corrects swagger-client's request, which ours must then equal. */
export interface Rule {
  name: string
  applies(call: Call): boolean
  /** `reference` gives the request under the remaining rules, for this call or a changed one. */
  expect(call: Call, reference: (changed?: Call) => Promise<Wire>, sent: Wire): Promise<Wire>
}

/** A parameter, or a body's field with its Encoding Object. It has `in`, `name` and `value`. */
export type Field = Node

function fieldsOf({ parameters, mediaType = '', content, body }: Call): Field[] {
  const place = isForm(mediaType) ? 'form' : isMultipart(mediaType) ? 'multipart' : undefined
  const inBody = Object.entries(place && isRecord(body) ? body : {}).map(([name, value]) => ({
    ...content[mediaType]?.encoding?.[name],
    in: place,
    name,
    value,
  }))
  return [...parameters, ...inBody]
}

const isInBody = (field: Field): boolean => field.in === 'form' || field.in === 'multipart'

function without(call: Call, fields: Field[]): Call {
  const names = fields.filter(isInBody).map(({ name }) => name)
  const kept = (body: Node): Node =>
    Object.fromEntries(Object.entries(body).filter(([name]) => !names.includes(name)))
  return {
    ...call,
    parameters: call.parameters.filter((parameter) => !fields.includes(parameter)),
    body: names.length > 0 ? kept(call.body as Node) : call.body,
  }
}

/** Keeps the matching fields from swagger-client, and expects what `write` gives for each. */
export function fieldRule(
  name: string,
  matches: (field: Field, call: Call) => boolean,
  write: (field: Field) => string[],
): Rule {
  const claimed = (call: Call): Field[] => fieldsOf(call).filter((field) => matches(field, call))
  return {
    name,
    applies: (call) => claimed(call).length > 0,
    async expect(call, reference) {
      const fields = claimed(call)
      const wire = await reference(without(call, fields))
      for (const field of fields) {
        const pieces = isInBody(field) ? wire.body : wire.query
        pieces.push(...write(field))
      }
      return wire
    },
  }
}

export const withHeader = (wire: Wire, name: string, value: string): Wire => ({
  ...wire,
  headers: { ...wire.headers, [name]: value },
})

/** RFC 6570's escaping, which leaves only unreserved characters. */
export const escaped = (text: unknown): string =>
  [...Buffer.from(String(text))]
    .map((byte) => {
      const character = String.fromCharCode(byte)
      const hex = byte.toString(16).toUpperCase().padStart(2, '0')
      return /[\w.~-]/.test(character) ? character : `%${hex}`
    })
    .join('')

export const pair = (name: string, value: unknown): string => `${escaped(name)}=${escaped(value)}`
