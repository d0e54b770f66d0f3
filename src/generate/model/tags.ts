/** Turns each `discriminator` into plain rules on the branches of the union that uses it. */
import { conjunctsOf, isComposed, isOnlyNull, partsOf, propertyOf } from './composition'
import { implicitTag, keysFor, tagNameOf, valuesForKey } from './discriminator'
import { domainOf, intersect } from './domain'
import { allOf, derive, isNullableForm, type Schema } from './schema'
import { hasValue } from './values'

/** A branch's own values for the tag, and those that the discriminator gives it. */
interface Claim {
  property: Schema
  own: unknown[] | undefined
  mapped: unknown[]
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
    if (!isComposed(schema) || done.has(schema)) return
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
