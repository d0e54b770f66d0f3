import type { Values } from '../core/types/serializers'
import type { CallOptions, Client, OperationSettings, Params } from '../index'
import type { Routes } from './types'

interface Grouped {
  (args: Params, options?: CallOptions): unknown
  safe(args: Params, options?: CallOptions): unknown
  url(args: Params): string
  settings(): OperationSettings
  via(client: unknown): Grouped
}

interface Untyped {
  path(template: string): { method(method: string): { grouped(): { create(): Grouped } } }
}

/** Where a node stands. `isOpen` says that its last segment still waits for its values. */
interface Place {
  template: string
  values: Values
  isOpen?: boolean
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

// What `await`, `JSON.stringify` and loggers look up. A segment so named is written `['/then']`.
const RESERVED = ['then', 'toJSON', 'toString', 'valueOf', 'constructor']

// Kept, so that `Error` is the same class each time that a route is written out.
const created = /* @__PURE__ */ new WeakMap<Untyped, Map<string, Grouped>>()

function operationOf(client: Untyped, template: string, method: string): Grouped {
  const operations = created.get(client) ?? new Map<string, Grouped>()
  const key = `${method} ${template}`
  const op = operations.get(key) ?? client.path(template).method(method).grouped().create()
  created.set(client, operations.set(key, op))
  return op
}

function withPathValues(op: Grouped, path: Values): Grouped {
  return Object.assign(
    (args: Params, options?: CallOptions) => op({ ...args, path }, options),
    op,
    {
      safe: (args: Params, options?: CallOptions) => op.safe({ ...args, path }, options),
      url: (args: Params) => op.url({ ...args, path }),
      via: (client: unknown) => withPathValues(op.via(client), path),
      settings(): OperationSettings {
        const { bound, ...settings } = op.settings()
        return { ...settings, bound: { ...bound, path: { ...bound?.path, ...path } } }
      },
    },
  )
}

function fill({ template, values, isOpen }: Place, given: Values): Place {
  const names = Object.keys(Object(given))
  if (!isOpen && (typeof given !== 'object' || names.length !== 1)) {
    throw new TypeError(`The segment after "${template}/" takes one named value, such as { id: 7 }`)
  }
  return {
    template: isOpen ? template : `${template}/{${names[0]}}`,
    values: { ...values, ...given },
  }
}

function nodeAt(client: Untyped, place: Place): unknown {
  const { template, values } = place
  return new Proxy((given: Values) => nodeAt(client, fill(place, given)), {
    get(target, key) {
      if (typeof key === 'symbol' || RESERVED.includes(key)) return Reflect.get(target, key)
      if (METHODS.includes(key)) {
        return withPathValues(operationOf(client, template || '/', key), values)
      }
      const segment = key.startsWith('/') ? key : `/${key}`
      return nodeAt(client, { template: template + segment, values, isOpen: key.includes('{') })
    },
  })
}

/** Calls by property path: `routes(fetcher).pet({ petId: 7 }).get()`. */
export function routes<Paths, Bound>(client: Client<Paths, Bound>): Routes<Paths, Bound> {
  return nodeAt(client as unknown as Untyped, { template: '', values: {} }) as Routes<Paths, Bound>
}
