// Reads documents without the generator's code, so that one mistake cannot be made on both sides.

// biome-ignore lint/suspicious/noExplicitAny: a public document may hold anything anywhere
export type Node = Record<string, any>

/** An operation with what it inherits, and with no `$ref` above its schemas. */
export interface Operation {
  path: string
  method: string
  servers: Node[] | undefined
  parameters: Node[]
  content: Record<string, Node>
  responses: Record<string, Node>
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

export const isRecord = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Blob)

export const mapValues = <From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

export function pointee(document: Node, pointer: string): Node {
  const keys = decodeURIComponent(pointer).split('/').slice(1)
  return keys.reduce(
    (parent, key) => parent?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  )
}

export function resolve(document: Node, node: unknown): Node {
  if (!isRecord(node)) return {}
  return typeof node.$ref === 'string' ? resolve(document, pointee(document, node.$ref)) : node
}

function parametersOf(document: Node, path: string, ...lists: (Node[] | undefined)[]): Node[] {
  const declared = lists.flatMap((list) => list ?? []).map((one) => resolve(document, one))
  // A template's name needs a value even where the document forgets to declare it.
  const implied = [...path.replace(/#.*/, '').matchAll(/(=?){([^{}]+)}/g)]
    .filter(([, isValue, name]) => !(isValue && declared.some((one) => one.name === name)))
    .map(([, , name]) => ({ in: 'path', name, schema: { type: 'string' } }))
  const all = [...implied, ...declared]
  return [...new Map(all.map((one) => [`${one.in} ${one.name}`, one])).values()]
}

export function operationsOf(document: Node): Operation[] {
  return Object.entries(document.paths ?? {}).flatMap(([path, written]) => {
    if (path.startsWith('x-')) return []
    const item = resolve(document, written)
    return METHODS.filter((method) => item[method]).map((method) => {
      const { servers, parameters, requestBody, responses = {} } = item[method]
      return {
        path,
        method,
        servers: [servers, item.servers, document.servers].find((list) => list?.length > 0),
        parameters: parametersOf(document, path, item.parameters, parameters),
        content: resolve(document, requestBody).content ?? {},
        responses: mapValues(responses, (response) => resolve(document, response)),
      }
    })
  })
}
