// Asks a generated `mocks.ts` for each model and each JSON reply, as a user would.
import { isJson } from '../call'
import { type Node, type Operation, operationsOf } from '../openapi'
import type { Side } from '../types/readings'
import { issuesOf, type Subject, subjectsOf } from '../verdicts/ours'

export interface Sample {
  kind: 'replies' | 'models'
  label: string
  side: Side
  /** Nothing for a model that the generator named itself, and for a body that is no JSON. */
  schema: Node | undefined
  /** Its type, as a module beside `schema.ts` would write it. */
  type: string | undefined
  issuesOf: Subject['issuesOf']
  make(): unknown
}

const lettersOf = (name: string): string => name.replace(/[^\p{L}\d]/gu, '').toLowerCase()

/** The properties that are referred to, and so become models, by the letters of their names. */
function propertyModelsOf(document: Node): Map<string, Node> {
  const refs = JSON.stringify(document).matchAll(
    /"#\/components\/schemas\/(\w+)\/properties\/(\w+)"/g,
  )
  return new Map(
    Array.from(refs, ([, owner = '', name = '']) => [
      lettersOf(owner + name),
      document.components.schemas[owner]?.properties?.[name],
    ]),
  )
}

export function modelsOf(document: Node, mocks: Node, validators: Node, seed: string): Sample[] {
  const schemas: Node = document.components?.schemas ?? {}
  const keys = new Map<string, string[]>()
  for (const key of Object.keys(schemas))
    keys.set(lettersOf(key), [...(keys.get(lettersOf(key)) ?? []), key])
  const keyOf = (name: string): string | undefined => {
    // `List_2` has the letters of `List2`, but stands for a second `List`.
    const isAnothers = (key: string): boolean => key !== name && `mock${key}` in mocks
    const alike = (keys.get(lettersOf(name)) ?? []).filter((key) => !isAnothers(key))
    return alike.length === 1 ? alike[0] : alike.find((key) => key === name)
  }

  const properties = propertyModelsOf(document)
  const exported = Object.keys(mocks).filter((name) => !/^mock(Routes|Fetch)$/.test(name))
  return exported.map((label) => {
    const name = label.replace(/^mock|(?<=^mock(Routes|Fetch))_$/g, '')
    const stem = name.replace(/Input(_\d+)?$/, '')
    const isInput = stem !== name && `mock${stem}` in mocks && !keyOf(name)
    const key = keyOf(isInput ? stem : name)
    const validator = validators[`${name}Schema`] ?? validators[`${name}Schema_`]
    return {
      kind: 'models',
      label,
      side: isInput ? 'request' : 'reply',
      schema: key === undefined ? properties.get(lettersOf(name)) : schemas[key],
      type: `models.${name}`,
      issuesOf: (value) => issuesOf(validator, value),
      make: () => mocks[label](undefined, { seed }),
    }
  })
}

/** A status that the key stands for, and no other key does. */
function statusFor(key: string, { responses }: Operation): number | undefined {
  if (/^\d+$/.test(key)) return Number(key)
  const hundreds = key === 'default' ? [5, 4, 3] : [Number(key[0])]
  const isFree = (status: number): boolean =>
    !(status in responses) &&
    (key !== 'default' ||
      !Object.keys(responses).some((one) => one.toUpperCase() === `${String(status)[0]}XX`))
  return hundreds
    .flatMap((hundred) => [0, 1, 2, 98].map((rest) => hundred * 100 + rest))
    .find(isFree)
}

const urlOf = (path: string): string =>
  `http://localhost${path
    .replace(/\{[?&][^}]*\}/g, '')
    .replace(/\{[^}]*\}/g, '7')
    .replace(/^\/?/, '/')
    .replace('#', '?')}`

export function repliesOf(document: Node, mocks: Node, contract: Node, seed: string): Sample[] {
  const subjects = new Map(subjectsOf(document, contract).map((one) => [one.label, one]))
  const operations = operationsOf(document)
  const keyOf = ({ method, path }: Operation): string => `${method.toUpperCase()} ${path}`
  let asked = { status: 0, answeredBy: '' }
  const fetchFor = (keys: string[]): typeof fetch => {
    const handler = (key: string) => (input: Node) => {
      asked.answeredBy = key
      return input.mock(asked.status)
    }
    const handlers = Object.fromEntries(keys.map((key) => [key, handler(key)]))
    return mocks.mockFetch({ seed, baseUrl: '/', handlers })
  }
  const shared = fetchFor(operations.map(keyOf))

  async function ask(operation: Operation, status: number, accept: string): Promise<Response> {
    const key = keyOf(operation)
    const init = { method: operation.method.toUpperCase(), headers: { accept } }
    asked = { status, answeredBy: '' }
    const send = (through: typeof fetch): Promise<Response> => through(urlOf(operation.path), init)
    const first = await send(shared).catch((error: unknown) => {
      if (asked.answeredBy === key) throw error
    })
    // Of operations that share a URL, the one with a handler answers.
    const response = first && asked.answeredBy === key ? first : await send(fetchFor([key]))
    if (asked.answeredBy !== key) throw new Error('another operation answers')
    if (response.status !== status) throw new Error(`has the status ${response.status}`)
    return response
  }

  // `fetch` cannot send a TRACE, nor answer with a 1xx status.
  return operations
    .filter(({ method }) => method !== 'trace')
    .flatMap((operation) =>
      Object.entries(operation.responses).flatMap(([key, { content = {} }]) => {
        const status = statusFor(key, operation) ?? 0
        if (status < 200 || status > 599) return []
        const isEmpty = operation.method === 'head' || [204, 205, 304].includes(status)
        const types = isEmpty ? [] : Object.keys(content)
        return (types.length > 0 ? types : ['']).map((type): Sample => {
          const label = `${keyOf(operation)} ${key} ${type}`
          const subject = isJson(type) && !type.includes('*/') ? subjects.get(label) : undefined
          const place = [operation.path, operation.method, 'responses', key, 'content', type]
          return {
            kind: 'replies',
            label,
            side: 'reply',
            schema: subject?.media.schema,
            type: subject && `paths${place.map((one) => `[${JSON.stringify(one)}]`).join('')}`,
            issuesOf: (value) => subject?.issuesOf(value),
            make: async () => {
              const response = await ask(operation, status, /^[ -~]*$/.test(type) ? type : '*/*')
              return subject ? response.json() : response.text()
            },
          }
        })
      }),
    )
}
