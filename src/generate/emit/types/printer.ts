/**
 * A schema as a TypeScript type. Each part is printed for the kinds of value that the whole admits,
 * since an object's rules say nothing about a `null` beside it.
 */
import { conjunctsOf, isComposed } from '../../model/composition'
import { commonKinds, domainOf, intersect } from '../../model/domain'
import {
  isBareReference,
  isNullableForm,
  type NamedSchema,
  NO_SOURCE,
  type Schema,
  UNIONS,
} from '../../model/schema'
import type { Kind } from '../../model/values'
import { atom, type Code, foreign, intersection, NEVER, plain, UNKNOWN, union } from './code'
import { askTransform, qualified, standInFor } from './custom'
import { inliningScope, markedString } from './date-times'
import { printList } from './lists'
import { printValues } from './literals'
import { hasObjectRules, printObject } from './objects'
import { printReference } from './references'
import { neighboursOf, type Scope } from './scope'

function printKind(schema: Schema, kind: Kind, scope: Scope): Code {
  // A hook sees a list of types one type at a time.
  const type = schema.types?.find((one) => (one === 'integer' ? 'number' : one) === kind)
  const isListed = type && type !== 'null' && Array.isArray(schema.source.type)
  const chosen =
    (isListed ? askTransform(schema, scope, type)?.code : undefined) ??
    standInFor(schema, kind, scope.file) ??
    (kind === 'string' ? markedString(schema, scope.file) : undefined)
  if (chosen) return chosen
  if (kind === 'array') return printList(schema, scope)
  return kind === 'object' ? printObject(schema, scope) : plain(atom(kind))
}

/** What a schema says itself, apart from its references and compositions. */
function printOwn(schema: Schema, scope: Scope): Code {
  const { file, path } = scope
  if (schema.values) {
    const { values = [] } = intersect(domainOf(schema), { kinds: scope.kinds })
    return printValues(values, file, file.enums.declare(schema, path))
  }
  let { kinds } = scope
  // Documents leave out `type: object` all the time. They do not mean any value but a wrong object.
  if (!kinds && hasObjectRules(schema)) {
    const others = neighboursOf(scope).flatMap((part) => domainOf(part).kinds ?? [])
    kinds = [...new Set<Kind>(['object', ...others])]
  }
  return kinds ? union(kinds.map((kind) => printKind(schema, kind, scope))) : UNKNOWN
}

function printUnion(schema: Schema, keyword: 'anyOf' | 'oneOf', scope: Scope): Code {
  const branches = schema[keyword]
  if (!branches) return UNKNOWN
  const isWritten = schema.source !== NO_SOURCE && !isNullableForm(schema)
  const entered = [...scope.entered, branches]
  return union(
    branches.map((branch, index) => {
      const path = isWritten ? `${scope.path}/${keyword}/${index}` : scope.path
      return printType(branch, { ...scope, path, entered })
    }),
  )
}

function printModel(named: NamedSchema, scope: Scope): Code {
  const inner = inliningScope(named, scope)
  return inner ? printType(named.schema, inner) : printReference(named, scope)
}

function compose(schema: Schema, outer: Scope): Code {
  if (isBareReference(schema) && !outer.kinds) return printModel(schema.ref, outer)
  const kinds = commonKinds(domainOf(schema).kinds, outer.kinds)
  if (kinds?.length === 0) return NEVER
  const { file, view, path, entered } = outer
  const around = outer.around.includes(schema)
    ? outer.around
    : outer.around.concat(conjunctsOf(schema))
  const scope: Scope = { file, view, path, around, entered, kinds, asked: schema.source }
  if (!isComposed(schema)) return intersection([printOwn(schema, scope)])
  return intersection([
    schema.ref ? printModel(schema.ref, scope) : UNKNOWN,
    ...(schema.allOf ?? []).map((part) => printType(part, scope)),
    ...UNIONS.map((keyword) => printUnion(schema, keyword, scope)),
    printOwn(schema, scope),
  ])
}

/** Gives the user's `postTransform` the last word. */
export function afterTransform(code: Code, schema: Schema, { file, path }: Scope): Code {
  if (schema.source === NO_SOURCE) return code
  const changed = file.hooks.postTransform?.(code.text, schema.source, path)
  return changed === undefined ? code : foreign(qualified(changed, file, code.text))
}

export function printType(schema: Schema, scope: Scope): Code {
  const isAsked = scope.asked === schema.source
  const isReplaceable = !isAsked && schema.source.type && !schema.values && !schema.ref
  const custom = isReplaceable ? askTransform(schema, scope) : undefined
  const code = custom?.isOptional ? union([custom.code, atom('undefined')]) : custom?.code
  // The inner half of a nullable schema is the same schema to a hook.
  const isInnerHalf = isAsked && scope.around.length > 0
  const printed = code ?? compose(schema, scope)
  return isInnerHalf ? printed : afterTransform(printed, schema, scope)
}

/** The type of a named schema. A hook is asked about each of these, whatever it holds. */
export function printNamed({ schema }: NamedSchema, scope: Scope): Code {
  const custom = askTransform(schema, scope)
  if (custom) return afterTransform(custom.code, schema, scope)
  return printType(schema, { ...scope, asked: schema.source })
}
