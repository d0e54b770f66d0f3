/** Which properties an object type has. */
import { conjunctsOf, resolved } from '../../model/composition'
import { domainOf } from '../../model/domain'
import { isBareReference, rulesOf, type Schema } from '../../model/schema'
import { atom, type Code, UNKNOWN, union } from './code'
import { declarationsIn, declaredMember, type Member, memberOf } from './member'
import { printType } from './printer'
import { isShown, neighboursOf, type Scope, valueScope } from './scope'

/** Unlike `unknown`, this takes `undefined` out of what another part declares as optional. */
const PRESENT = union([atom('{}'), atom('null')])

const isDropped = (property: Schema, { file }: Scope): boolean =>
  file.switches.excludeDeprecated &&
  Boolean(property.source.deprecated || property.ref?.schema.source.deprecated)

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
