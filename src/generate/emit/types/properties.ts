import { conjunctsOf, resolved } from '../../model/composition'
import { domainOf } from '../../model/domain'
import { isBareReference, rulesOf, type Schema } from '../../model/schema'
import { atom, type Code, keyText, UNKNOWN, union } from './code'
import { commentOf } from './comments'
import { askTransform, qualified } from './custom'
import { printValues } from './literals'
import { afterTransform, printType } from './printer'
import { isShown, neighboursOf, type Scope, valueScope } from './scope'

export interface Member {
  name: string
  type: Code
  isOptional: boolean
  /** As it stands in an object type, with its comment. */
  text: string
}

/** Unlike `unknown`, this takes `undefined` out of what another part declares as optional. */
const PRESENT = union([atom('{}'), atom('null')])

const declarationsIn = (schemas: Schema[], name: string): Schema[] =>
  schemas.flatMap(({ properties }) => properties?.get(name) ?? [])

const isDropped = (property: Schema, { file }: Scope): boolean =>
  file.switches.excludeDeprecated &&
  Boolean(property.source.deprecated || property.ref?.schema.source.deprecated)

/** Two enums share no member, so a property that several parts declare has to use just one. */
function inSharedEnum(name: string, property: Schema, scope: Scope): Code | undefined {
  const { enums } = scope.file
  const { values } = domainOf(property)
  if (!values) return undefined
  const sizeOf = (holder: Schema): number => enums.find(holder)?.values.length ?? 0
  const holders = declarationsIn(scope.around, name).flatMap(conjunctsOf).filter(sizeOf)
  // Of equal ones the last, which is the furthest from this schema and so cannot be changed.
  const widest = holders.sort((a, b) => sizeOf(a) - sizeOf(b)).at(-1)
  if (!widest || conjunctsOf(property).includes(widest)) return undefined
  enums.declare(property, valueScope(scope, name).path)
  return printValues(values, scope.file, enums.find(widest))
}

function memberOf(
  owner: Schema,
  name: string,
  type: Code,
  isOptional: boolean,
  scope: Scope,
): Member {
  const side = owner.oneSided?.get(name)
  const marker = side === 'reply' ? '$Read' : '$Write'
  const marked = side && scope.view === 'marked' ? atom(`${marker}<${type.text}>`) : type
  const isReadonly = scope.file.switches.immutable || (scope.view === 'both' && side === 'reply')
  const text = `${isReadonly ? 'readonly ' : ''}${keyText(name)}${isOptional ? '?' : ''}: ${marked.text};`
  return { name, type: marked, isOptional, text }
}

function isRequired(owner: Schema, name: string, property: Schema, { file, path }: Scope): boolean {
  const { propertiesRequiredByDefault, defaultNonNullable } = file.switches
  if (owner.required?.includes(name)) return true
  if (propertiesRequiredByDefault && owner.place && owner.source.required === undefined) return true
  const isSent = /parameters|requestBod(y|ies)/.test(path)
  return defaultNonNullable && property.source.default !== undefined && !isSent
}

function declaredMember(owner: Schema, name: string, property: Schema, scope: Scope): Member {
  const inner = valueScope(scope, name)
  const custom = askTransform(property, inner)
  const type = custom
    ? afterTransform(custom.code, property, inner)
    : ((scope.file.switches.enum ? inSharedEnum(name, property, scope) : undefined) ??
      printType(property, { ...inner, asked: property.source }))
  const isOptional = custom?.isOptional || !isRequired(owner, name, property, scope)
  const member = memberOf(owner, name, type, isOptional, scope)
  const changed = scope.file.hooks.transformProperty?.(member.text, property.source, inner.path)
  const text = changed === undefined ? member.text : qualified(changed, scope.file, member.text)
  return { ...member, text: commentOf(property.source) + text }
}

/** The type to repeat for a property that is required here and declared in another part. */
function repeatedType(owner: Schema, name: string, scope: Scope): Code {
  const [first] = declarationsIn(scope.around, name)
  if (first) {
    const isScalar = domainOf(first).kinds?.every((kind) => kind !== 'object' && kind !== 'array')
    const isShort = isBareReference(first) || (isScalar && !domainOf(first).values)
    const isKnown = resolved(first).types && !scope.file.hooks.transform
    return isShort && isKnown ? printType(first, valueScope(scope, name)) : PRESENT
  }
  const isElsewhere = !owner.properties || declarationsIn(neighboursOf(scope), name).length > 0
  const { additionalProperties, patternProperties } = owner
  if (additionalProperties && additionalProperties.values?.length !== 0 && !patternProperties) {
    return printType(additionalProperties, valueScope(scope))
  }
  return isElsewhere ? PRESENT : UNKNOWN
}

/** What an object schema itself declares or requires, in the scope's view. */
export function membersOf(owner: Schema, scope: Scope): Member[] {
  const members: Member[] = []
  for (const [name, property] of owner.properties ?? []) {
    if (!isShown(owner, name, scope.view) || isDropped(property, scope)) continue
    members.push(declaredMember(owner, name, property, scope))
  }
  for (const name of owner.required ?? []) {
    if (owner.properties?.has(name) || !isShown(owner, name, scope.view)) continue
    const isSettled = scope.around.some(({ properties, required }) => {
      const declared = properties?.get(name)
      return declared && (required?.includes(name) || isDropped(declared, scope))
    })
    if (!isSettled)
      members.push(memberOf(owner, name, repeatedType(owner, name, scope), false, scope))
  }

  const addOptional = (name: string, type: Code): void => {
    if (members.some((member) => member.name === name)) return
    members.push(memberOf(owner, name, type, true, scope))
  }
  // Only some values have these, and an object literal may hold no key that its type lacks.
  const conditional = [
    owner.condition,
    owner.ifMet,
    owner.ifUnmet,
    ...(owner.dependentSchemas?.values() ?? []),
  ]
  for (const part of conditional.flatMap((schema) => (schema ? conjunctsOf(schema) : []))) {
    for (const name of [...(part.properties?.keys() ?? []), ...(part.required ?? [])]) {
      if (declarationsIn(scope.around, name).length === 0) addOptional(name, UNKNOWN)
    }
  }

  const forbidden = forbiddenName(owner)
  if (forbidden !== undefined) addOptional(forbidden, atom('never'))

  if (!scope.file.switches.alphabetize) return members
  return members.sort((a, b) => a.name.localeCompare(b.name, 'en-us', { numeric: true }))
}

/** The name in `not: { required: [name] }`. */
export function forbiddenName({ not }: Schema): string | undefined {
  const isOnlyRule = not && rulesOf(not).length === 1 && not.required?.length === 1
  return isOnlyRule ? not.required?.[0] : undefined
}
