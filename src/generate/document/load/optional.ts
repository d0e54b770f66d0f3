/**
 * Some keywords only refine a schema, so a fault in one must not stop generation. They are copied
 * after all else, which also keeps what they refer to from taking another component's name.
 */
import { GenerateError, type Warn } from '../../error'
import { type Shape, shapeOfMember } from '../openapi/grammar'
import { isObject, type JsonObject } from '../openapi/json'
import { itemsOf } from '../openapi/operations'
import type { Components } from './components'
import { describePlace, type Place, placeOfMember, referenceOf } from './resolver'

interface Part {
  place: Place
  shape: Shape
  keep(copy: unknown): void
}

export interface Copier {
  components: Components
  copy(place: Place, shape: Shape): Promise<unknown>
  /** Copies the components from this index on. */
  copyComponents(start: number): Promise<void>
  warn: Warn
}

export class OptionalParts {
  readonly #parts: Part[] = []

  /** Has the member `key` of `parent` put into `copy` later. */
  add(copy: JsonObject, parent: Place, key: string, shape: Shape): void {
    const place = placeOfMember(parent, key)
    const isMap = typeof shape !== 'string' && 'map' in shape && referenceOf(place) === undefined
    if (!isMap || !isObject(place.value)) {
      const keep = (value: unknown): void => {
        copy[key] = value
      }
      this.#parts.push({ place, shape, keep })
      return
    }
    // A faulty entry costs the others nothing, and its own name stays declared.
    const map = { ...place.value }
    copy[key] = map
    for (const [name, value] of Object.entries(map)) {
      const entryShape = shapeOfMember(shape, name, value)
      if (!entryShape) continue
      map[name] = {}
      this.add(map, place, name, entryShape)
    }
  }

  /** A type cannot depend on where it is used, so a `$dynamicRef` is read as a `$ref`. */
  addDynamicReference(copy: JsonObject, schema: Place): void {
    const written = placeOfMember(schema, '$dynamicRef')
    const keep = (reference: unknown): void => {
      if (copy.$ref === undefined) Object.assign(copy, reference)
      else copy.allOf = [...itemsOf(copy.allOf), reference]
    }
    this.#parts.push({
      place: { ...written, value: { $ref: written.value } },
      shape: 'schema',
      keep,
    })
  }

  /** A part stays only if all that it refers to can be copied too. */
  async copyAll({ components, copy, copyComponents, warn }: Copier): Promise<void> {
    // The list grows during the loop, as one part may hold others.
    for (const { place, shape, keep } of this.#parts) {
      const componentCount = components.all.length
      const partCount = this.#parts.length
      try {
        const copied = await copy(place, shape)
        await copyComponents(componentCount)
        keep(copied)
      } catch (error) {
        if (!(error instanceof GenerateError)) throw error
        components.truncate(componentCount)
        this.#parts.length = partCount
        warn(`${error.message} So ${describePlace(place)} is left out.`)
      }
    }
  }
}
