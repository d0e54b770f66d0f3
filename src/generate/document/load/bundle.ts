import { GenerateError, type Warn } from '../../error'
import type { Dialect } from '../openapi/dialect'
import { type Kind, SECTIONS, type Shape, shapeOfMember } from '../openapi/grammar'
import { isObject, type JsonObject } from '../openapi/json'
import { formatPointer } from '../openapi/pointer'
import { Components } from './components'
import { expectList, expectObject, invalid } from './expect'
import { LIMITS } from './limits'
import type { Source } from './reader'
import { type Place, placeOfMember, type Resolver, referenceOf } from './resolver'
import { SecurityNames } from './security'

/**
 * Builds one document from many files, checking the shape of each part on the way.
 * Every `$ref` of the result is `#/components/<section>/<name>` and has a target: what lives in
 * another file, or in the middle of this one, becomes a component, or is inlined if it cannot be.
 */
export class Bundler {
  readonly #components = new Components()
  readonly #copied = new Set<unknown>()
  readonly #root: Place
  readonly #dialect: Dialect
  readonly #resolver: Resolver
  readonly #security: SecurityNames
  readonly #warn: Warn
  #repeatedValues = 0

  constructor(root: Source, dialect: Dialect, resolver: Resolver, warn: Warn) {
    this.#root = { source: root, keys: [], value: root.value }
    this.#dialect = dialect
    this.#resolver = resolver
    this.#security = new SecurityNames(this.#root, this.#components, resolver)
    this.#warn = warn
  }

  async bundle(): Promise<JsonObject> {
    await this.#declareComponents()
    const rest = { ...(this.#root.value as JsonObject) }
    for (const container of this.#dialect.containers) delete rest[container]
    const document = (await this.#copy({ ...this.#root, value: rest }, 'document')) as JsonObject

    const sections: Record<string, [string, unknown][]> = {}
    // The list grows during the loop, as copying one component discovers others.
    for (const { kind, section, name, place } of this.#components.all) {
      sections[section] ??= []
      sections[section].push([name, await this.#copy(place, kind)])
    }
    document.components = Object.fromEntries(
      Object.entries(sections).map(([section, entries]) => [section, Object.fromEntries(entries)]),
    )
    document.inventedNames = this.#components.all
      .filter(({ kind, isInvented }) => kind === 'schema' && isInvented)
      .map(({ name }) => name)
    return document
  }

  /** The document's own components come first, so that they keep their names. */
  async #declareComponents(): Promise<void> {
    for (const [kind, keys] of Object.entries(this.#dialect.sections) as [Kind, string[]][]) {
      const section = SECTIONS[kind] as string
      let entries = this.#root
      for (const key of keys) {
        expectObject(entries)
        entries = await this.#dereference(placeOfMember(entries, key))
      }
      for (const name of Object.keys(expectObject(entries))) {
        const entry = placeOfMember(entries, name)
        const place = (await this.#fileNamedBy(entry, kind)) ?? entry
        this.#components.alias(this.#components.add(kind, section, place, name), entry)
      }
    }
  }

  /** `Pet: { $ref: pet.yaml }` gives a name to that file's content; it is not a second type. */
  async #fileNamedBy(entry: Place, kind: Kind): Promise<Place | undefined> {
    const reference = referenceOf(entry)
    if (reference === undefined || Object.keys(entry.value as object).length > 1) return undefined
    const target = await this.#resolver.resolve(reference, entry)
    const isElsewhere = target.source !== entry.source && target.source !== this.#root.source
    return isElsewhere && !this.#components.find(kind, target) ? target : undefined
  }

  async #dereference(place: Place): Promise<Place> {
    const reference = referenceOf(place)
    if (reference === undefined) return place
    return this.#dereference(await this.#resolver.resolve(reference, place))
  }

  /** `inlining` holds the references being inlined around this place. */
  async #copy(place: Place, shape: Shape, inlining: readonly unknown[] = []): Promise<unknown> {
    if (shape === 'schema' && typeof place.value === 'boolean') return place.value
    this.#countRepeat(place)
    const reference = referenceOf(place)
    if (reference === undefined) return this.#copyMembers(place, shape, inlining)

    const target = await this.#resolver.resolve(reference, place)
    const $ref = this.#pointerTo(target, shape)
    if ($ref) return { ...annotationsOf(place, shape), $ref }

    if (inlining.includes(place.value)) throw invalid(place, 'this $ref contains itself')
    const inlined = await this.#copy(target, shape, [...inlining, place.value])
    if (!isObject(inlined)) return inlined
    return { ...inlined, ...(await this.#copyMembers(place, shape, inlining)) }
  }

  async #copyMembers(place: Place, shape: Shape, inlining: readonly unknown[]): Promise<object> {
    const isList = typeof shape !== 'string' && 'list' in shape
    const members = isList ? expectList(place) : expectObject(place)
    const entries: [string, unknown][] = []
    for (const [key, value] of Object.entries(members)) {
      if (key === '$ref' && typeof value === 'string') continue
      if (key === '$ref' && typeof shape === 'string') {
        throw invalid(place, '$ref must be a string. In YAML, quote a value that starts with #')
      }
      const memberShape = this.#dialect.shapeOfMember(shape, key, value)
      if (shape === 'discriminator' && key === 'mapping') {
        entries.push([key, await this.#copyMapping(placeOfMember(place, key))])
      } else if (shape === 'mediaType' && key === 'itemSchema' && isObject(value)) {
        entries.push([key, await this.#copyItemSchema(placeOfMember(place, key), inlining)])
      } else if (key === 'security' && (shape === 'document' || shape === 'operation')) {
        entries.push([key, await this.#security.copy(placeOfMember(place, key))])
      } else if (!memberShape) {
        entries.push([key, value])
      } else if (value !== null || typeof shape !== 'string') {
        entries.push([key, await this.#copy(placeOfMember(place, key), memberShape, inlining)])
      }
    }
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries)
  }

  /** Keeps what stands beside a `$ref`: kinds of event are listed there, as a `oneOf`. */
  async #copyItemSchema(place: Place, inlining: readonly unknown[]): Promise<unknown> {
    const copy = await this.#copy(place, 'schema', inlining)
    if (referenceOf(place) === undefined || !isObject(copy)) return copy
    return { ...(await this.#copyMembers(place, 'schema', inlining)), ...copy }
  }

  /** A discriminator maps each value to a schema's name or to a reference. */
  async #copyMapping(mapping: Place): Promise<JsonObject> {
    const schemas = this.#dialect.sections.schema ?? []
    const entries: [string, unknown][] = []
    for (const key of Object.keys(expectObject(mapping))) {
      const place = placeOfMember(mapping, key)
      const text = String(place.value)
      const isName = !/[/#]|\.(json|ya?ml)$/.test(text)
      try {
        const target = isName
          ? await this.#resolver.resolve(formatPointer([...schemas, text]), this.#root)
          : await this.#resolver.resolve(text, place)
        entries.push([key, this.#pointerTo(target, 'schema')])
      } catch (error) {
        if (!(error instanceof GenerateError)) throw error
        this.#warn(`${error.message} The discriminator value "${key}" is left out.`)
      }
    }
    return Object.fromEntries(entries)
  }

  /** The reference that stands for `target` in the result, or `undefined` to inline it. */
  #pointerTo(target: Place, shape: Shape): string | undefined {
    // Each path gets a path item of its own, which later steps may change for that path alone.
    if (typeof shape !== 'string' || shape === 'pathItem') return undefined
    const section = SECTIONS[shape]
    if (!section || !this.#dialect.sections[shape]) return undefined
    const known = this.#components.find(shape, target)
    return (known ?? this.#components.add(shape, section, target)).pointer
  }

  #countRepeat(place: Place): void {
    if (!this.#copied.has(place.value)) this.#copied.add(place.value)
    else if (++this.#repeatedValues > LIMITS.repeatedValues) {
      throw invalid(place, `$refs expand to more than ${LIMITS.repeatedValues} values`)
    }
  }
}

/** Beside a `$ref`, notes such as `description` reach the types. Structure such as `allOf` does not. */
function annotationsOf({ value }: Place, shape: Shape): JsonObject {
  const members = Object.entries(value as JsonObject)
  return Object.fromEntries(members.filter(([key, member]) => !shapeOfMember(shape, key, member)))
}
