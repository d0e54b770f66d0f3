/** Where documents mean something other than they say, this writes down what they mean. */
import { isObject, type JsonObject } from '../document/openapi/json'
import { itemsOf } from '../document/openapi/operations'
import { isComposed } from './composition'
import { allOf, derive, rulesOf, type Schema } from './schema'

const saysNullable = (source: JsonObject): boolean =>
  source.nullable === true || source['x-nullable'] === true

/** A part that says only `nullable` is how 3.0 documents put it beside a `$ref`. */
const isNullable = ({ source, allOf = [] }: Schema): boolean =>
  saysNullable(source) ||
  allOf.some((part) => saysNullable(part.source) && rulesOf(part).length === 0)

/** To the letter, `nullable` only widens `type`. Documents mean it to admit null whatever else they say. */
function withNull(schema: Schema): Schema {
  const { source, place, types, values, not, condition } = schema
  if (rulesOf(schema).length === 0) return schema
  const hasParts = isComposed(schema) || not || condition
  if (hasParts || !(types || values)) {
    return { source, place, anyOf: [schema, derive({ types: ['null'] })] }
  }
  if (types && !types.includes('null')) schema.types = [...types, 'null']
  if (values && !values.includes(null)) schema.values = [...values, null]
  return schema
}

/** Whether an array has the `enum` that belongs on its `items`. */
export function hasEnumOfItems(source: JsonObject): boolean {
  if (!source.enum || !isObject(source.items)) return false
  const types = [source.type].flat().filter((type) => type !== 'null')
  const values = itemsOf(source.enum).filter((value) => value !== null)
  return types.join() === 'array' && values.length > 0 && !values.some(Array.isArray)
}

function withEnumOnItems({ values = [], ...list }: Schema): Schema {
  const { source, place, items = derive() } = list
  // Items that list values of their own, here or elsewhere, know best.
  if (items.values || isComposed(items)) return list
  const listed = {
    source: { enum: source.enum },
    place,
    values: values.filter((one) => one !== null),
  }
  return { ...list, items: allOf([items, listed]) }
}

export function asMeant(written: Schema): Schema {
  const schema = hasEnumOfItems(written.source) ? withEnumOnItems(written) : written
  return isNullable(schema) ? withNull(schema) : schema
}
