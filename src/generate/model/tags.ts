/** Turns each `discriminator` into plain rules on the branches of the union that uses it. */
import { isObject, member } from '../document/openapi/json'
import { entriesOf, itemsOf } from '../document/openapi/operations'
import { formatPointer } from '../document/openapi/pointer'
import { choicesOf, conjunctsOf, isOnlyNull, partsOf, propertyOf } from './composition'
import { domainOf, intersect } from './domain'
import type { References } from './read-schema'
import { allOf, derive, isNullableForm, type NamedSchema, type Schema } from './schema'
import { compilePattern, hasValue, type Kind } from './values'

/** A branch's own values for the tag, and those that the discriminator gives it. */
interface Claim {
  property: Schema
  own: unknown[] | undefined
  mapped: unknown[]
}

function tagNameOf({ source: { discriminator } }: Schema): string | undefined {
  const name = isObject(discriminator) ? discriminator.propertyName : discriminator
  return typeof name === 'string' ? name : undefined
}

/** The named schema that a branch stands for, then those that it is only another name of. */
function namesOf({ ref, allOf = [], anyOf, source }: Schema): NamedSchema[] {
  if (ref) return [ref, ...(ref.schema.properties ? [] : namesOf(ref.schema))]
  const parts = anyOf?.[0]?.source === source ? anyOf.slice(0, 1) : allOf
  return parts.length === 1 ? namesOf(parts[0] as Schema) : []
}

/** The keys for a branch in the first of `holders` whose mapping has any. */
function keysFor(branch: Schema, holders: Schema[]): string[] {
  for (const { source } of holders) {
    const mapping = entriesOf(member(source.discriminator, 'mapping'))
    for (const { key } of namesOf(branch)) {
      const pointer = formatPointer(['components', 'schemas', key])
      const keys = mapping.filter(([, target]) => target === pointer).map(([text]) => text)
      if (keys.length > 0) return keys
    }
  }
  return []
}

/** A mapping's keys are text, whatever the property holds. */
function valuesForKey(key: string, kinds: Kind[] = ['string']): unknown[] {
  return kinds.flatMap((kind): unknown[] => {
    if (kind === 'string') return [key]
    if (kind === 'number') return key.trim() && Number.isFinite(Number(key)) ? [Number(key)] : []
    return kind === 'boolean' && /^(true|false)$/.test(key) ? [key === 'true'] : []
  })
}

/** The name of a branch's schema, which is its tag unless the document shows otherwise. */
function implicitTag(branch: Schema, name: string, property: Schema): string[] {
  const [named] = namesOf(branch)
  const isUnion = conjunctsOf(branch).some((part) =>
    choicesOf(part).some(({ length }) => length > 1),
  )
  if (!named || named.isInvented || isUnion) return []
  const breaksPattern = partsOf(property).some(
    ({ pattern }) => pattern !== undefined && compilePattern(pattern)?.test(named.key) === false,
  )
  // What a shared parent shows is about some other child.
  const own = [named.schema, ...(named.schema.allOf ?? [])]
  const shown = own.flatMap(({ source, properties }) => {
    const declared = properties?.get(name)?.source
    return [declared?.default, declared?.example, member(source.example, name)]
  })
  const showsOther = shown.some((value) => value !== undefined && value !== named.key)
  return breaksPattern || showsOther ? [] : [named.key]
}

/** A branch keeps each value of its own that no other branch has a claim to. */
function settle(claim: Claim, others: Claim[]): unknown[] | undefined {
  const { own, mapped } = claim
  if (!own) return mapped.length > 0 ? mapped : undefined
  if (!mapped.some((value) => hasValue(own, value))) return own
  const isContested = (value: unknown): boolean =>
    others.some((other) => hasValue(other.mapped, value) || hasValue(other.own ?? [], value))
  return own.filter((value) => hasValue(mapped, value) || !isContested(value))
}

function withTag(
  branch: Schema,
  name: string,
  values: unknown[],
  claim: Claim,
  around: Schema[],
): Schema {
  const conjuncts = conjunctsOf(branch)
  const declarations = [...around, ...partsOf(branch)].flatMap(
    ({ properties }) => properties?.get(name) ?? [],
  )
  const isClosed = conjuncts.some(
    (part) => part.additionalProperties?.values?.length === 0 && !part.properties?.has(name),
  )
  if (isClosed) return branch
  const isRequired = [...around, ...conjuncts].some(({ required }) => required?.includes(name))
  // Frameworks leave a tag with a default out of `required`, and still need it to pick a branch.
  const isNeeded = declarations.every(({ source }) => source.default !== undefined)
  if (values.length === claim.own?.length && (isRequired || !isNeeded)) return branch
  const tag = derive({
    properties: new Map([[name, derive({ values })]]),
    ...((isRequired || isNeeded) && { required: [name] }),
  })
  return allOf([branch, tag])
}

/** With no discriminator of its own, a union takes one that all of its branches inherit. */
function inheritedHolder(branches: Schema[]): Schema | undefined {
  const [first = [], ...others] = branches.map((branch) => conjunctsOf(branch).filter(tagNameOf))
  if (others.length === 0) return undefined
  return first.find(({ source }) =>
    others.every((list) => list.some((one) => one.source === source)),
  )
}

function tagUnion(union: Schema, outer: Schema | undefined): void {
  const keyword = union.oneOf ? 'oneOf' : 'anyOf'
  const all = union[keyword] ?? []
  const branches = all.filter(
    (branch) => !isOnlyNull(branch) && (domainOf(branch).kinds?.includes('object') ?? true),
  )
  const holder = tagNameOf(union) ? union : (outer ?? inheritedHolder(branches))
  const name = holder && tagNameOf(holder)
  if (!holder || name === undefined) return

  const around = conjunctsOf(outer ?? union).filter((part) => !all.includes(part))
  const shared = around.flatMap(({ properties }) => properties?.get(name) ?? [])
  const claims = branches.map((branch): Claim => {
    const property = allOf([...shared, propertyOf(branch, name)])
    const { kinds, values } = domainOf(property)
    const holders = [holder, ...conjunctsOf(branch).filter((part) => tagNameOf(part) === name)]
    const keys = keysFor(branch, holders)
    // Branches of `anyOf` may overlap, and documents that do not map them do not follow their names.
    if (keys.length === 0 && keyword === 'oneOf') keys.push(...implicitTag(branch, name, property))
    const mapped = keys.flatMap((key) => valuesForKey(key, kinds))
    return { property, own: values, mapped: intersect({ values: mapped }, { kinds }).values ?? [] }
  })

  union.tag = name
  union[keyword] = all.map((branch) => {
    const claim = claims[branches.indexOf(branch)]
    const others = claims.filter((other) => other !== claim)
    const values = claim && settle(claim, others)
    return claim && values?.length ? withTag(branch, name, values, claim, around) : branch
  })
}

export function tagUnions(schemas: Iterable<Schema>): void {
  const done = new Set<Schema>()
  const visit = (schema: Schema, outer?: Schema): void => {
    if (done.has(schema)) return
    done.add(schema)
    // A discriminator also reaches a union that is written as one of its parts.
    const holder = tagNameOf(schema) ? schema : outer
    for (const part of schema.allOf ?? []) visit(part, holder)
    const branches = schema.oneOf ?? schema.anyOf
    if (!branches || isNullableForm(schema)) return
    // An inner union first, since its tags are among the values of the branch that holds it.
    for (const part of branches.flatMap(partsOf)) visit(part)
    tagUnion(schema, outer)
  }
  for (const schema of schemas) visit(schema)
}

export type TagValues = Map<NamedSchema, Map<string, string[]>>

/** The texts that discriminators give each named schema, in all unions together. */
export function tagValuesOf(schemas: Schema[], references: References): TagValues {
  const found: TagValues = new Map()
  for (const schema of schemas) {
    const name = tagNameOf(schema)
    if (name === undefined) continue
    const mapping = entriesOf(member(schema.source.discriminator, 'mapping'))
    const unmapped = itemsOf(schema.source.oneOf)
      .map((branch) => member(branch, '$ref'))
      .filter((pointer) => !mapping.some(([, target]) => target === pointer))
    for (const [key, pointer] of [
      ...mapping,
      ...unmapped.map((one) => [undefined, one] as const),
    ]) {
      const named = references.get(pointer as string)
      if (!named) continue
      const tags = found.get(named) ?? new Map<string, string[]>()
      found.set(named, tags.set(name, [...new Set([...(tags.get(name) ?? []), key ?? named.key])]))
    }
  }
  return found
}
