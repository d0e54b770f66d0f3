/** Which kinds of value, and which single values, a schema admits. */
import { isComposed } from './composition'
import { derive, JSON_TYPES, type JsonType, rulesOf, type Schema, UNIONS } from './schema'
import { hasValue, type Kind, kindOfValue } from './values'

/** A member that is missing sets no limit. */
export interface Domain {
  kinds?: Kind[] | undefined
  values?: unknown[] | undefined
}

const kindsOfValues = (values: unknown[]): Kind[] => [...new Set(values.map(kindOfValue))]

export const commonKinds = (a: Domain['kinds'], b: Domain['kinds']): Domain['kinds'] =>
  a && b ? a.filter((kind) => b.includes(kind)) : (a ?? b)

export function intersect(a: Domain, b: Domain): Domain {
  const kinds = commonKinds(a.kinds, b.kinds)
  const listed = a.values?.filter((value) => !b.values || hasValue(b.values, value)) ?? b.values
  const values = listed?.filter((value) => kinds?.includes(kindOfValue(value)) ?? true)
  return { kinds: values ? kindsOfValues(values) : kinds, values }
}

function unite(domains: Domain[]): Domain {
  const join = <Item>(lists: (Item[] | undefined)[]): Item[] | undefined =>
    lists.includes(undefined) ? undefined : [...new Set((lists as Item[][]).flat(1) as Item[])]
  return {
    kinds: join(domains.map(({ kinds }) => kinds)),
    values: join(domains.map(({ values }) => values)),
  }
}

export const isEmpty = ({ kinds }: Domain): boolean => kinds?.length === 0

/** What a schema's own `type` admits. */
export function declaredDomain({ types }: Schema): Domain {
  const kinds = types && [...new Set(types.map((type) => (type === 'integer' ? 'number' : type)))]
  return { kinds, values: kinds?.length === 1 && kinds[0] === 'null' ? [null] : undefined }
}

function without(domain: Domain, not: Schema | undefined): Domain {
  const rules = not && rulesOf(not)
  if (!rules || rules.length > 1) return domain
  if (rules.length === 0) return { kinds: [], values: [] }
  const { types, values: refused } = not
  if (refused) {
    const values = domain.values?.filter((value) => !hasValue(refused, value))
    return intersect(domain, { values })
  }
  return intersect(domain, { kinds: domain.kinds?.filter((kind) => !types?.includes(kind)) })
}

/** What a schema admits, leaving its own `type` aside. */
export function impliedDomain(schema: Schema): Domain {
  const own = intersect({ values: schema.values }, {})
  if (!isComposed(schema)) return own
  const conjuncts = [...(schema.ref ? [schema.ref.schema] : []), ...(schema.allOf ?? [])]
  const unions = UNIONS.flatMap((keyword) => {
    const branches = schema[keyword]
    return branches ? [unite(branches.map(domainOf))] : []
  })
  return [...conjuncts.map(domainOf), ...unions].reduce(intersect, own)
}

/** Whether `type` rules out all that the rest admits, as in `type: object` around an enum of texts. */
export function contradictsOwnType(schema: Schema): boolean {
  if (!schema.types || !(schema.values || isComposed(schema))) return false
  const withoutNull = ({ kinds, values }: Domain): Domain =>
    intersect({ values }, { kinds: kinds?.filter((kind) => kind !== 'null') })
  const declared = withoutNull(declaredDomain(schema))
  const implied = withoutNull(impliedDomain(schema))
  return !isEmpty(declared) && !isEmpty(implied) && isEmpty(intersect(declared, implied))
}

/** Most schemas name one type and nothing else that limits their domain, so they share it. */
const DOMAINS_OF_TYPES = new Map<JsonType | undefined, Domain>(
  JSON_TYPES.map((type) => [type, declaredDomain(derive({ types: [type] }))]),
)

const domains = new WeakMap<Schema, Domain>()

/** Where `type` contradicts the rest, the rest counts: that is what such a document means. */
export function domainOf(schema: Schema): Domain {
  const { types, values, not } = schema
  const isPlain = types?.length === 1 && !values && !not && !isComposed(schema)
  let domain = isPlain ? DOMAINS_OF_TYPES.get(types[0]) : domains.get(schema)
  if (!domain) {
    const declared = contradictsOwnType(schema) ? {} : declaredDomain(schema)
    domain = without(intersect(impliedDomain(schema), declared), not)
    domains.set(schema, domain)
  }
  return domain
}
