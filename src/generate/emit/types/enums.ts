/** The declarations that the `enum` and `enumValues` switches add to `schema.ts`. */
import type { JsonObject } from '../../document/openapi/json'
import { itemsOf } from '../../document/openapi/operations'
import { parsePointer } from '../../document/openapi/pointer'
import type { Schema } from '../../model/schema'
import { literal } from '../literal'
import type { EnumMember, RenderedEnum } from '../openapi-typescript/declarations'
import type { TYPE_SWITCHES } from '../switches'

export interface DeclaredEnum {
  name: string
  values: unknown[]
  /** The type of one member, given how the enum is spelt where it is used. */
  memberOf(spelling: string, value: unknown): string
}

const NAMES = ['x-enum-varnames', 'x-enumNames']
const DESCRIPTIONS = ['x-enum-descriptions', 'x-enumDescriptions']

const isMemberValue = (value: unknown): value is string | number =>
  typeof value === 'string' || Number.isFinite(value)

/** The name that openapi-typescript gives a place, made into an identifier where it is none. */
function nameAt(path: string, suffix: string, changeCase: (letter: string) => string): string {
  const text = parsePointer(path).join('/').replace('components/schemas', '') + suffix
  const name = text.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase()) || 'Enum'
  return name.replace(/^./, (first) => (/\d/.test(first) ? `_${first}` : changeCase(first)))
}

function membersOf(source: JsonObject, values: (string | number)[]): EnumMember[] {
  const note = (keys: string[], index: number): string | undefined =>
    keys.map((key) => itemsOf(source[key])[index]).find((text) => typeof text === 'string')
  return values.map((value, index) => ({
    value,
    name: note(NAMES, index),
    description: note(DESCRIPTIONS, index),
  }))
}

export class Enums {
  /** What each name stands for, so that two places with one name share it only if they are alike. */
  readonly #meanings = new Map<string, string>()
  readonly #declarations: string[] = []
  readonly #bySource = new Map<JsonObject, DeclaredEnum>()
  readonly #byName = new Map<string, DeclaredEnum>()
  readonly #byMembers = new Map<string, DeclaredEnum>()
  readonly #switches: typeof TYPE_SWITCHES
  readonly #render: (name: string, members: EnumMember[]) => RenderedEnum
  readonly #isAmbient: boolean

  constructor(
    switches: typeof TYPE_SWITCHES,
    render: (name: string, members: EnumMember[]) => RenderedEnum,
    isAmbient = false,
  ) {
    this.#isAmbient = isAmbient
    this.#switches = switches
    this.#render = render
  }

  get isOn(): boolean {
    return this.#switches.enum || this.#switches.enumValues
  }

  get names(): string[] {
    return [...this.#meanings.keys()]
  }

  get source(): string {
    return this.#declarations.join('')
  }

  has(name: string): boolean {
    return this.#meanings.has(name)
  }

  /** The TypeScript enum that is a schema's type, once it is declared. */
  find({ source }: Schema): DeclaredEnum | undefined {
    return this.#bySource.get(source)
  }

  /** Whether `name` is the enum of `schema`. With `dedupeEnums`, one enum has several names. */
  isNameOf(name: string, schema: Schema): boolean {
    return this.#byName.has(name) && this.#byName.get(name) === this.find(schema)
  }

  /** Declares what the switches ask for a schema at `path`, and gives its enum if that is one. */
  declare({ source }: Pick<Schema, 'source'>, path: string): DeclaredEnum | undefined {
    const values = source.enum
    if (!this.isOn || 'const' in source || !Array.isArray(values)) return undefined
    if (values.length === 0 || !values.every(isMemberValue)) return undefined
    const isAnnotated = [...NAMES, ...DESCRIPTIONS].some((key) => Array.isArray(source[key]))
    if (this.#switches.enum && (isAnnotated || !this.#switches.conditionalEnums)) {
      return this.#declareEnum(source, membersOf(source, values), path)
    }
    if (this.#switches.enumValues) this.#declareList(values, path)
    return undefined
  }

  #declareEnum(source: JsonObject, members: EnumMember[], path: string): DeclaredEnum {
    const meaning = members
      .map((member) => JSON.stringify(member))
      .sort()
      .join()
    const wanted = nameAt(path, '', (letter) => letter.toUpperCase())
    const { name, isNew } = this.#claim(wanted, meaning)
    const key = this.#switches.dedupeEnums ? meaning : name
    let declared = this.#bySource.get(source) ?? this.#byMembers.get(key)
    if (!declared) {
      const { text, keys } = this.#render(name, members)
      const values: unknown[] = members.map(({ value }) => value)
      const memberOf = (spelling: string, value: unknown): string =>
        `(typeof ${spelling})[${literal(keys[values.indexOf(value)])}]`
      declared = { name, values, memberOf }
      this.#declarations.push(text)
    } else if (isNew) this.#declarations.push(`export { ${declared.name} as ${name} };\n`)
    this.#bySource.set(source, declared)
    this.#byName.set(name, declared)
    this.#byMembers.set(key, declared)
    return declared
  }

  #declareList(values: (string | number)[], path: string): void {
    const items = values.map((value) => literal(value))
    const wanted = nameAt(path, 'Values', (letter) => letter.toLowerCase())
    const { name, isNew } = this.#claim(wanted, items.join())
    if (!isNew) return
    const type = `readonly (${items.join(' | ')})[]`
    const value = this.#isAmbient ? '' : ` = [${items.join(', ')}]`
    this.#declarations.push(`export const ${name}: ${type}${value};\n`)
  }

  #claim(wanted: string, meaning: string): { name: string; isNew: boolean } {
    let name = wanted
    for (let number = 2; (this.#meanings.get(name) ?? meaning) !== meaning; number++) {
      name = `${wanted}_${number}`
    }
    const isNew = !this.#meanings.has(name)
    this.#meanings.set(name, meaning)
    return { name, isNew }
  }
}
