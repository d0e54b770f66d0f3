import { member } from '../openapi/json'
import type { Source } from './reader'
import type { Place } from './resolver'

/** A schema with an `$id`, against which the references inside it are read. */
export interface Resource {
  url: URL
  place: Place
}

interface Index {
  byUrl: Map<string, Resource>
  bySchema: Map<unknown, Resource>
}

// Nothing says what kind of object a split-off file holds, so keys tell data from structure here.
const DATA = /^(examples?|default|enum|const|x-.*)$/s
const MAPS_OF_NAMES = new Set([
  ...['schemas', 'definitions', '$defs', 'properties', 'patternProperties', 'dependencies'],
  ...['dependentSchemas', 'responses', 'parameters', 'requestBodies', 'headers', 'encoding'],
  ...['pathItems', 'webhooks'],
])

/** An `$id` with a fragment, as early drafts wrote them, names a part and starts no resource. */
export function idOf(schema: unknown): string | undefined {
  const id = member(schema, '$id')
  return typeof id === 'string' ? /^([^#]+)#?$/.exec(id)?.[1] : undefined
}

const parseUrl = (text: string, base: URL): URL | undefined =>
  URL.canParse(text, base.href) ? new URL(text, base) : undefined

/** Finds schemas by their `$id`. A file is searched once, and only when a reference needs it. */
export class Identifiers {
  readonly #indexes = new Map<Source, Index>()
  readonly #root: Source

  constructor(root: Source) {
    this.#root = root
  }

  /** The nearest resource that holds `place`, or is it. */
  around({ source, keys }: Place): Resource | undefined {
    let nearest: Resource | undefined
    let value = source.value
    for (let depth = 0; depth <= keys.length; depth++) {
      if (idOf(value)) nearest = this.#indexOf(source).bySchema.get(value) ?? nearest
      value = member(value, keys[depth] ?? '')
    }
    return nearest
  }

  /** The schema that `address` names, in the file of `from` or in the main one. */
  find(address: string, from: Place): Place | undefined {
    for (const base of [this.around(from)?.url, from.source.url]) {
      const url = base && parseUrl(address, base)
      if (!url) continue
      for (const source of [from.source, this.#root]) {
        const place = this.#indexOf(source).byUrl.get(url.href)?.place
        if (place) return place
      }
    }
    return undefined
  }

  #indexOf(source: Source): Index {
    const index = this.#indexes.get(source) ?? indexResources(source)
    this.#indexes.set(source, index)
    return index
  }
}

/** Of two schemas with one `$id`, the first counts. */
function indexResources(source: Source): Index {
  const index: Index = { byUrl: new Map(), bySchema: new Map() }
  const keys: string[] = []
  const visit = (value: unknown, base: URL, holdsNames: boolean): void => {
    if (typeof value !== 'object' || value === null) return
    const id = idOf(value)
    const url = id && (parseUrl(id, base) ?? parseUrl(id, source.url))
    if (url) {
      const resource = { url, place: { source, keys: [...keys], value } }
      index.bySchema.set(value, resource)
      // `{ $id: pet.yaml, $ref: pet.yaml }` stands for that file, and is not it.
      const isStub = member(value, '$ref') === id
      if (!isStub && !index.byUrl.has(url.href)) index.byUrl.set(url.href, resource)
    }
    for (const [key, child] of Object.entries(value)) {
      if (!holdsNames && DATA.test(key)) continue
      keys.push(key)
      visit(child, url || base, !holdsNames && MAPS_OF_NAMES.has(key))
      keys.pop()
    }
  }
  visit(source.value, source.url, false)
  return index
}
