import { importClient } from '../support/generated'

export { ref } from '../generate/emit-support'

/** The generated client of a document with these models. */
export const withModels = (schemas: object, options: object = {}, fields: object = {}) =>
  importClient({ components: { schemas }, ...fields }, { validators: true, ...options })

export const schemaOf = async (schema: object, options: object = {}) =>
  (await withModels({ Case: schema }, options)).CaseSchema

/** Each issue as `path: message`. A value that fits has none. */
export const issuesOf = (schema, value: unknown): string[] =>
  schema['~standard']
    .validate(value)
    .issues?.map(({ path, message }) => `${path.join('.')}: ${message}`) ?? []

export const accepts = (schema, value: unknown) => !schema['~standard'].validate(value).issues

export const verdicts = (schema, values: unknown[]) => values.map((one) => accepts(schema, one))

export const record = (properties: object, rest: object = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...rest,
})
