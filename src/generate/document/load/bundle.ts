import type { Warn } from '../../error'
import type { Dialect } from '../openapi/dialect'
import { type Kind, REFINEMENTS, SECTIONS, type Shape, shapeOfMember } from '../openapi/grammar'
import { isObject, type JsonObject, setMember } from '../openapi/json'
import { formatPointer } from '../openapi/pointer'
import { type Component, Components } from './components'
import { exactValueAt } from './exact-values'
import { expectList, expectObject, invalid } from './expect'
import { LIMITS } from './limits'
import { copyMapping } from './mapping'
import { OptionalParts } from './optional'
import type { Source } from './reader'
import { type Place, placeOfMember, type Resolver, referenceOf, topOf } from './resolver'
import { SecurityNames } from './security'

/**
 * Builds one document from many files, checking the shape of each part on the way.
 * Every `$ref` of the result is `#/components/<section>/<name>` and has a target: what lives in
 * another file, or in the middle of this one, becomes a component, or is inlined if it cannot be.
 */
export class Bundler {
  readonly #components = new Components()
  readonly #contents = new Map<Component, unknown>()
  readonly #optional = new OptionalParts()
  readonly #copied = new Set<unknown>()
  /** In any version these keep all beside a `$ref`: kinds of event are listed there. */
  readonly #itemSchemas = new Set<unknown>()
  readonly #root: Place
  readonly #dialect: Dialect
  readonly #resolver: Resolver
  readonly #security: SecurityNames
  readonly #warn: Warn
  #repeatedValues = 0

  constructor(root: Source, dialect: Dialect, resolver: Resolver, warn: Warn) {
    this.#root = topOf(root)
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

    await this.#copyComponents(0)
    this.#resolver.mayDownload = false
    await this.#optional.copyAll({
      components: this.#components,
      copy: (place, shape) => this.#copy(place, shape),
      copyComponents: (start) => this.#copyComponents(start),
      warn: this.#warn,
    })

    const sections: Record<string, [string, unknown][]> = {}
    for (const component of this.#components.all) {
      const { section, name } = component
      sections[section] ??= []
      sections[section].push([name, this.#contents.get(component)])
    }
    document.components = Object.fromEntries(
      Object.entries(sections).map(([section, entries]) => [section, Object.fromEntries(entries)]),
    )
    document.inventedNames = this.#components.all
      .filter(({ kind, isInvented }) => kind === 'schema' && isInvented)
      .map(({ name }) => name)
    return document
  }

  async #copyComponents(start: number): Promise<void> {
    const { all } = this.#components
    // The list grows during the loop, as copying one component discovers others.
    for (let index = start; index < all.length; index++) {
      const component = all[index] as Component
      this.#contents.set(component, await this.#copy(component.place, component.kind))
    }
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
    if ($ref && shape === 'schema') {
      return Object.assign(await this.#copyMembers(place, shape, inlining), { $ref })
    }
    if ($ref) return { ...annotationsOf(place, shape), $ref }

    if (inlining.includes(place.value)) throw invalid(place, 'this $ref contains itself')
    const inlined = await this.#copy(target, shape, [...inlining, place.value])
    if (!isObject(inlined)) return inlined
    return { ...inlined, ...(await this.#copyMembers(place, shape, inlining)) }
  }

  async #copyMembers(place: Place, shape: Shape, inlining: readonly unknown[]): Promise<object> {
    const isList = typeof shape !== 'string' && 'list' in shape
    const members = (isList ? expectList(place) : expectObject(place)) as JsonObject
    const isBeside =
      shape === 'schema' && referenceOf(place) !== undefined && !this.#itemSchemas.has(members)
    const copy: JsonObject = {}
    const optional: [string, Shape][] = []
    for (const key of Object.keys(members)) {
      const value = members[key]
      if (key === '$ref' && typeof value === 'string') continue
      if (key === '$ref' && typeof shape === 'string') {
        throw invalid(place, '$ref must be a string. In YAML, quote a value that starts with #')
      }
      if (isBeside && !this.#dialect.readsBesideReference && !NOTE.test(key)) continue
      if (shape === 'mediaType' && key === 'itemSchema') this.#itemSchemas.add(value)
      const memberShape = this.#dialect.shapeOfMember(shape, key, value)
      if (shape === 'discriminator' && key === 'mapping') {
        setMember(copy, key, await this.#copyMapping(placeOfMember(place, key)))
      } else if (key === 'security' && (shape === 'document' || shape === 'operation')) {
        setMember(copy, key, await this.#security.copy(placeOfMember(place, key)))
      } else if ((key === 'enum' || key === 'const') && this.#dialect.withValues.includes(shape)) {
        setMember(copy, key, exactValueAt(placeOfMember(place, key)))
      } else if (!memberShape) {
        setMember(copy, key, value)
      } else if (isBeside || (shape === 'schema' && Object.hasOwn(REFINEMENTS, key))) {
        if (value !== null) optional.push([key, memberShape])
      } else if (value !== null || typeof shape !== 'string') {
        setMember(copy, key, await this.#copy(placeOfMember(place, key), memberShape, inlining))
      }
    }
    if (isList) return Object.values(copy)
    for (const [key, memberShape] of optional) this.#optional.add(copy, place, key, memberShape)
    if (shape === 'schema' && typeof copy.$dynamicRef === 'string') {
      this.#optional.addDynamicReference(copy, place)
    }
    return copy
  }

  #copyMapping(mapping: Place): Promise<JsonObject> {
    const schemas = this.#dialect.sections.schema ?? []
    return copyMapping(mapping, {
      resolver: this.#resolver,
      named: (name) => [formatPointer([...schemas, name]), this.#root],
      pointerTo: (target) => this.#pointerTo(target, 'schema'),
      warn: this.#warn,
    })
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

/** What counts beside a schema's `$ref` before OpenAPI 3.1. */
const NOTE =
  /^(title|summary|description|deprecated|default|examples?|nullable|readOnly|writeOnly|format|x-.*)$/s

/** Beside a `$ref` to anything but a schema, notes such as `description` count. Structure does not. */
function annotationsOf({ value }: Place, shape: Shape): JsonObject {
  const members = Object.entries(value as JsonObject)
  return Object.fromEntries(members.filter(([key, member]) => !shapeOfMember(shape, key, member)))
}
