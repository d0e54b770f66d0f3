import { posix } from 'node:path'
import { type Kind, SECTIONS } from '../openapi/grammar'
import { formatPointer } from '../openapi/pointer'
import { percentDecode } from './location'
import { identify, type Place } from './resolver'

export interface Component {
  kind: Kind
  section: string
  name: string
  pointer: string
  /** Whether the name is ours, and not one that a document gave it. */
  isInvented: boolean
  place: Place
}

/** Keys that say how a document is laid out, and so add nothing to a name. */
const STRUCTURAL_KEYS = new Set([
  ...Object.values(SECTIONS),
  ...['components', 'definitions', '$defs', 'paths', 'properties', 'content'],
])

/** The named, reusable parts of the bundled document, and where each comes from. */
export class Components {
  readonly all: Component[] = []
  readonly #byPlace = new Map<string, Component>()
  readonly #pointers = new Set<string>()
  /** For each wanted name, the number to try next. */
  readonly #nextNumbers = new Map<string, number>()

  find(kind: Kind, place: Place): Component | undefined {
    return this.findAt(kind, identify(place))
  }

  /** `address` is a file's URL and a pointer. */
  findAt(kind: Kind, address: string): Component | undefined {
    return this.#byPlace.get(`${kind} ${address}`)
  }

  has(pointer: string): boolean {
    return this.#pointers.has(pointer)
  }

  /** Adds a component under `name`, or under a numbered form of it when that is taken. */
  add(kind: Kind, section: string, place: Place, declared?: string): Component {
    const name = declared ?? nameFor(place)
    let free = name
    const pointer = (): string => formatPointer(['components', section, free])
    const wanted = pointer()
    let number = this.#nextNumbers.get(wanted) ?? 2
    while (this.has(pointer())) free = `${name}_${number++}`
    this.#nextNumbers.set(wanted, number)

    const isListed = /^(components\/schemas|definitions)$/.test(place.keys.slice(0, -1).join('/'))
    const isInvented = declared === undefined && !(isListed && free === place.keys.at(-1))
    const component = { kind, section, name: free, pointer: pointer(), isInvented, place }
    this.all.push(component)
    this.#pointers.add(component.pointer)
    this.alias(component, place)
    return component
  }

  /** Forgets all but the first `count` components. */
  truncate(count: number): void {
    for (const { kind, place, pointer } of this.all.splice(count)) {
      this.#pointers.delete(pointer)
      this.#byPlace.delete(`${kind} ${identify(place)}`)
    }
  }

  /** Makes references to `place` lead to `component`. */
  alias(component: Component, place: Place): void {
    this.#byPlace.set(`${component.kind} ${identify(place)}`, component)
  }
}

function nameFor({ source, keys }: Place): string {
  const words = keys.filter((key, index) => index === keys.length - 1 || !STRUCTURAL_KEYS.has(key))
  const name = words.join('_') || posix.parse(percentDecode(source.url.pathname)).name
  return name.replace(/[^\p{L}\p{N}.-]+/gu, '_').replace(/^_|_$/g, '') || 'Unnamed'
}
