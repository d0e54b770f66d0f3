import { Ajv2020 } from 'ajv/dist/2020'

// biome-ignore lint/suspicious/noExplicitAny: a schema may hold anything anywhere
export type Written = Record<string, any>
export type Change = (schema: Written) => Written

const SINGLES = ['items', 'additionalProperties', 'not']
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']

export const mapValues = <To>(record: Written, change: (value: Written) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))

/** Applies `change` to each schema in `schema`, the inner ones first. */
export function rewrite(schema: Written, change: Change): Written {
  if (typeof schema === 'boolean') return schema
  const inner = (child: Written) => rewrite(child, change)
  const copy = { ...schema }
  for (const key of SINGLES) if (key in copy) copy[key] = inner(copy[key])
  for (const key of LISTS) if (key in copy) copy[key] = copy[key].map(inner)
  if (copy.properties) copy.properties = mapValues(copy.properties, inner)
  return change(copy)
}

const withNullBranch: Change = ({ nullable, ...rest }) =>
  nullable ? { anyOf: [rest, { type: 'null' }] } : rest

/** Ajv's verdict on a value, for the schema at a pointer into a document with these schemas. */
export function judgeOf(schemas: Written, change: Change = (schema) => schema) {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } })
  const read = (schema: Written) => rewrite(schema, (one) => withNullBranch(change(one)))
  ajv.addSchema({ components: { schemas: mapValues(schemas, read) } }, 'api')
  return (place: string, value: unknown) => ajv.validate(`api${place}`, value) as boolean
}
