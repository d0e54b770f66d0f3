/** Writes a schema of the model in the form that generated clients store. */
import type { StoredRules, StoredSchema } from '../../../validator/format'
import { isInlinedForDates } from '../../model/date-time-parameters'
import { contradictsOwnType } from '../../model/domain'
import { listsUnsafeInteger } from '../../model/integers'
import type { NamedSchema, Schema } from '../../model/schema'
import { examplesOf } from '../../model/schema-examples'
import { marksOf, type StoreOptions } from './marks'
import { isUsablePattern } from './patterns'
import { withoutNestedRepeats } from './repeats'

export type { StoreOptions } from './marks'
export { warnOfPatterns } from './patterns'

const COPIED = [
  ...['format', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minLength', 'maxLength', 'minItems', 'maxItems', 'uniqueItems', 'minContains'],
  ...['maxContains', 'required', 'minProperties', 'maxProperties'],
] as const
const SINGLES = [
  ...['items', 'unevaluatedItems', 'contains', 'additionalProperties', 'unevaluatedProperties'],
  ...['propertyNames', 'not'],
] as const
const CONDITIONS = [
  ['condition', 'if'],
  ['ifMet', 'then'],
  ['ifUnmet', 'else'],
] as const
const LISTS = ['prefixItems', 'allOf', 'anyOf', 'oneOf'] as const
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'] as const

function valuesOf(schema: Schema): StoredRules {
  const { values } = schema
  if (!values) return {}
  // YAML has `.inf` and `.nan`, which JSON would write as null.
  const plain = values.filter((one) =>
    typeof one === 'number' ? Number.isFinite(one) : typeof one !== 'bigint',
  )
  if (listsUnsafeInteger({ ...schema, values: plain })) return { $partial: true }
  const $integers = values.filter((one) => typeof one === 'bigint').map(String)
  return { enum: plain, ...($integers.length > 0 && { $integers }) }
}

/** The properties that an option makes required in the types, so that a mock has to have them. */
function requiredByTypes({ properties, place, source }: Schema, options: StoreOptions): string[] {
  const { propertiesRequiredByDefault, defaultNonNullable } = options.openapiTypescript ?? {}
  const areAll = propertiesRequiredByDefault && place && source.required === undefined
  if (!areAll && !defaultNonNullable) return []
  return [...(properties ?? [])]
    .filter(([, property]) => areAll || property.source.default !== undefined)
    .map(([name]) => name)
}

/** The members that hold no schema. */
function ownRulesOf(schema: Schema, options: StoreOptions): StoredRules {
  const { types, pattern, tag, oneSided, dependentRequired } = schema
  const rules: StoredRules = {}
  if (types && !contradictsOwnType(schema)) rules.type = types.length === 1 ? types[0] : types
  Object.assign(rules, valuesOf(schema), marksOf(schema, options))
  for (const key of COPIED)
    if (schema[key] !== undefined) Object.assign(rules, { [key]: schema[key] })
  if (pattern)
    Object.assign(
      rules,
      isUsablePattern(pattern) ? { pattern: withoutNestedRepeats(pattern) } : { $partial: true },
    )
  if (tag !== undefined) rules.$tag = tag
  if (oneSided) rules.$only = Object.fromEntries(oneSided)
  if (dependentRequired) rules.dependentRequired = Object.fromEntries(dependentRequired)
  const $examples = options.withExamples ? examplesOf(schema) : []
  if ($examples.length > 0) rules.$examples = $examples
  const typed = options.withExamples ? requiredByTypes(schema, options) : []
  if (typed.length > 0) rules.required = [...new Set([...(rules.required ?? []), ...typed])]
  return rules
}

/** Any property may be one that an unusable pattern allows, so none counts as additional. */
function dropUnusablePatterns(rules: StoredRules): void {
  if (!rules.patternProperties) return
  const all = Object.entries(rules.patternProperties)
  const usable = all.filter(([pattern]) => isUsablePattern(pattern))
  if (usable.length === all.length) return
  rules.patternProperties = Object.fromEntries(usable)
  rules.additionalProperties = true
  rules.$partial = true
}

/** The result serves both sides. Each `$ref` in it is a place in `references`. */
export function toStored(
  root: Schema,
  options: StoreOptions = {},
): { stored: StoredSchema; references: NamedSchema[] } {
  const references = new Map<NamedSchema, number>()

  function store(schema: Schema, inlined: NamedSchema[]): StoredSchema {
    if (schema.values?.length === 0) return false
    const child = (one: Schema): StoredSchema => store(one, inlined)
    const rules = ownRulesOf(schema, options)
    for (const key of SINGLES) if (schema[key]) rules[key] = child(schema[key])
    for (const [from, to] of CONDITIONS) if (schema[from]) rules[to] = child(schema[from])
    for (const key of LISTS) if (schema[key]) rules[key] = schema[key].map(child)
    for (const key of MAPS) {
      const map = schema[key]
      if (!map?.size) continue
      rules[key] = Object.fromEntries(Array.from(map, ([name, one]) => [name, child(one)]))
    }
    dropUnusablePatterns(rules)

    const { ref } = schema
    if (ref && needsOwnMarks(ref, inlined)) {
      const target = store(ref.schema, [...inlined, ref])
      if (Object.keys(rules).length === 0) return target
      rules.allOf = [target, ...(rules.allOf ?? [])]
    } else if (ref) {
      rules.$ref = references.get(ref) ?? references.size
      references.set(ref, rules.$ref)
    }
    return Object.keys(rules).length > 0 ? rules : true
  }

  /** A model's own schema lacks the marks that it has as a parameter. */
  const needsOwnMarks = (named: NamedSchema, inlined: NamedSchema[]): boolean =>
    options.isParameter === true &&
    options.formats?.['date-time'] !== 'Date' &&
    isInlinedForDates(named, inlined)

  return { stored: store(root, []), references: [...references.keys()] }
}
