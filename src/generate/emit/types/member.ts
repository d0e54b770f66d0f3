/** One property of an object type. */
import { conjunctsOf } from '../../model/composition'
import { domainOf } from '../../model/domain'
import type { Schema } from '../../model/schema'
import type { Kind } from '../../model/values'
import { atom, type Code, keyText } from './code'
import { commentOf } from './comments'
import { askTransform, qualified } from './custom'
import { printValues } from './literals'
import { afterTransform, printType } from './printer'
import { type Scope, valueScope } from './scope'

export interface Member {
  name: string
  type: Code
  isOptional: boolean
  /** As it stands in an object type, with its comment. */
  text: string
}

export const declarationsIn = (schemas: Schema[], name: string): Schema[] =>
  schemas.flatMap(({ properties }) => properties?.get(name) ?? [])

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

export function memberOf(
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

/** The kinds that all declarations of a property admit, since `string & { a?: 1 }` is not `never`. */
function sharedKinds(name: string, property: Schema, { around }: Scope): Kind[] | undefined {
  if (around.length === 1) return undefined
  const own = domainOf(property).kinds
  const others = declarationsIn(around, name).map((other) => domainOf(other).kinds)
  const shared = own?.filter((kind) => others.every((kinds) => kinds?.includes(kind) ?? true))
  return shared?.length === own?.length ? undefined : shared
}

export function declaredMember(
  owner: Schema,
  name: string,
  property: Schema,
  scope: Scope,
): Member {
  const inner = valueScope(scope, name)
  const custom = askTransform(property, inner)
  const type = custom
    ? afterTransform(custom.code, property, inner)
    : ((scope.file.switches.enum ? inSharedEnum(name, property, scope) : undefined) ??
      printType(property, {
        ...inner,
        kinds: sharedKinds(name, property, scope),
        asked: property.source,
      }))
  const isOptional = custom?.isOptional || !isRequired(owner, name, property, scope)
  const member = memberOf(owner, name, type, isOptional, scope)
  const changed = scope.file.hooks.transformProperty?.(member.text, property.source, inner.path)
  const text = changed === undefined ? member.text : qualified(changed, scope.file, member.text)
  return { ...member, text: commentOf(property.source) + text }
}
