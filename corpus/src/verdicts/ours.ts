// Finds the generated validator for each schema of a document.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isJson } from '../call'
import { isRecord, type Node, operationsOf } from '../openapi'
import type { Side } from '../types/readings'

/** A JSON body, or a parameter. */
export interface Subject {
  label: string
  /** What holds the `schema` and its examples. */
  media: Node
  side: Side
  /** Nothing where the client has no validator, which lets every value through. */
  issuesOf(value: unknown): readonly StandardSchemaV1.Issue[] | undefined
}

export function issuesOf(
  schema: StandardSchemaV1 | null | undefined,
  value: unknown,
): readonly StandardSchemaV1.Issue[] | undefined {
  if (!schema) return undefined
  const result = schema['~standard'].validate(value)
  if (result instanceof Promise) throw new Error('a validator is not synchronous')
  if (result.issues?.length === 0) throw new Error('a value is refused with no issue')
  if (!result.issues && result.value !== value) throw new Error('a validator changed its value')
  return result.issues
}

function bodiesIn(label: string, side: Side, content: Node = {}, validators: Node = {}): Subject[] {
  const essence = (type: string): string => type.replace(/;.*/, '').trim().toLowerCase()
  return Object.entries(content)
    .filter(([type, media]) => isJson(type) && isRecord(media?.schema))
    .map(([type, media]) => {
      const key = [type.toLowerCase().replace(/\s/g, ''), essence(type)].find(
        (one) => one in validators,
      )
      const validator = validators[key ?? '']
      return {
        label: `${label} ${type}`,
        media,
        side,
        issuesOf: (value) => issuesOf(validator, value),
      }
    })
}

function parameterIn(label: string, parameter: Node, route: Node): Subject[] {
  const { in: place, name, schema } = parameter
  // The standard ignores these three headers. A name that its template lacks is never sent.
  const isIgnored =
    place === 'header'
      ? /^(accept|content-type|authorization)$/i.test(name)
      : place === 'path' && !label.includes(`{${name}}`)
  if (isIgnored || !isRecord(schema)) return []
  const key = place === 'header' ? name.toLowerCase() : name
  return [
    {
      label: `${label} ${place} ${name}`,
      media: parameter,
      side: 'request',
      issuesOf: (value) => issuesOf(route.parameters?.[place], { [key]: value }),
    },
  ]
}

export function subjectsOf(document: Node, contract: Node): Subject[] {
  return operationsOf(document).flatMap(({ method, path, parameters, content, responses }) => {
    const label = `${method.toUpperCase()} ${path}`
    const route = contract['~routes'][label]()
    return [
      ...parameters.flatMap((parameter) => parameterIn(label, parameter, route)),
      ...bodiesIn(`${label} body`, 'request', content, route.body),
      ...Object.entries(responses)
        .filter(([status]) => !status.startsWith('x-'))
        .flatMap(([status, { content }]) =>
          bodiesIn(
            `${label} ${status}`,
            'reply',
            content,
            route.replies[status.replace(/xx$/, 'XX')],
          ),
        ),
    ]
  })
}
