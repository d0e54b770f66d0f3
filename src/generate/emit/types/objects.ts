import { domainOf } from '../../model/domain'
import type { Schema } from '../../model/schema'
import { atom, block, type Code, keyText, NEVER, plain, UNKNOWN, union } from './code'
import type { Member } from './member'
import { printType } from './printer'
import { forbiddenName, membersOf } from './properties'
import { neighboursOf, type Scope, valueScope } from './scope'

const MATCHES_ALL = /^\^?(\.[*+]\$?)?$/
/** A pattern that asks only for a prefix, as `^x-` does. */
const PREFIX = /^\^([\w-]+)(\.\*\$?)?$/

const namesKeys = ({ properties, required }: Schema): boolean =>
  Boolean(properties?.size || required)

export const hasObjectRules = (schema: Schema): boolean =>
  namesKeys(schema) ||
  Boolean(schema.additionalProperties || schema.patternProperties) ||
  forbiddenName(schema) !== undefined

/** The properties that only the other parts of a value declare. */
const declaredBeside = (schema: Schema, { around }: Scope): Schema[] =>
  around
    .flatMap((part) => [...(part.properties ?? [])])
    .flatMap(([name, property]) => (schema.properties?.has(name) ? [] : [property]))

/** The types of the keys that a schema does not name: by prefix, with `''` for any key. */
function indexesOf(schema: Schema, scope: Scope): Map<string, Code> {
  const print = (value: Schema): Code => printType(value, valueScope(scope))
  const patterns = [...(schema.patternProperties ?? [])]
  const { additionalProperties, unevaluatedProperties } = schema
  const [forAll] = patterns.filter(([pattern]) => MATCHES_ALL.test(pattern))
  if (forAll) return new Map([['', print(forAll[1])]])

  let rest = additionalProperties && print(additionalProperties)
  if (rest && additionalProperties && !domainOf(additionalProperties).kinds) {
    // With no `type`, it may be printed as an object, and yet admits what other parts declare.
    rest = union([rest, ...declaredBeside(schema, scope).map(print)])
  }
  if (!rest && unevaluatedProperties) {
    const left = print(unevaluatedProperties)
    // With other parts, the keys that they declare would have to fit as well.
    rest = left.text === NEVER.text || neighboursOf(scope).length === 1 ? left : UNKNOWN
  }
  if (!rest && scope.file.switches.additionalProperties && schema.properties?.size) rest = UNKNOWN

  const prefixes = patterns.map(([pattern]) => PREFIX.exec(pattern)?.[1])
  const isOpen = rest ? rest.text !== NEVER.text : !schema.properties?.size && patterns.length > 0
  const indexes = new Map<string, Code>()
  const types = patterns.map(([, value]) => print(value))
  prefixes.forEach((prefix, index) => {
    if (prefix) indexes.set(prefix, types[index] as Code)
  })
  if (isOpen || prefixes.includes(undefined)) indexes.set('', union([rest ?? UNKNOWN, ...types]))
  return indexes
}

/** An index signature also covers the named keys, so it has to admit their types. */
function indexSignature(prefix: string, type: Code, members: Member[], scope: Scope): string {
  const covered = members.filter(({ name }) => name.startsWith(prefix))
  const missing = covered.some(({ isOptional }) => isOptional) ? [atom('undefined')] : []
  const { text } = union([type, ...covered.map((member) => member.type), ...missing])
  const key = prefix ? `\`${prefix}\${string}\`` : 'string'
  return `${scope.file.switches.immutable ? 'readonly ' : ''}[key: ${key}]: ${text};`
}

/** The only keys that `propertyNames` allows, if it lists them. */
function listedKeys({ propertyNames }: Schema): string[] | undefined {
  const values = propertyNames && domainOf(propertyNames).values
  return values?.length ? values.map(String) : undefined
}

/** An object that names no key itself. Beside parts that do, it must not open or close them. */
function printUnnamed(schema: Schema, scope: Scope): Code {
  if (neighboursOf(scope).some(namesKeys)) return plain(atom('object'))
  const { values } = schema.additionalProperties ?? schema.unevaluatedProperties ?? {}
  const isClosed = values?.length === 0 || schema.maxProperties === 0
  const type = isClosed || !scope.file.switches.emptyObjectsUnknown ? NEVER : UNKNOWN
  const code = atom(`{ ${indexSignature('', type, [], scope).slice(0, -1)} }`)
  return isClosed ? code : plain(code)
}

/** The type of the values of `schema` that are objects. */
export function printObject(schema: Schema, scope: Scope): Code {
  const members = membersOf(schema, scope)
  const indexes = indexesOf(schema, scope)
  if (members.length + indexes.size === 0) return printUnnamed(schema, scope)

  const keys = members.length === 0 && listedKeys(schema)
  const type = indexes.get('')
  if (keys && type) {
    const modifier = scope.file.switches.immutable ? 'readonly ' : ''
    return block(keys.map((key) => `${modifier}${keyText(key)}?: ${type.text};`))
  }

  // With nothing declared anywhere, a list of required keys is no list of the allowed ones.
  const declares = ({ properties }: Schema): boolean => Boolean(properties?.size)
  if (indexes.size === 0 && !declares(schema) && !neighboursOf(scope).some(declares)) {
    indexes.set('', UNKNOWN)
  }
  return block([
    ...members.map(({ text }) => text),
    ...Array.from(indexes, ([prefix, code]) => indexSignature(prefix, code, members, scope)),
  ])
}
