import { ref } from '../emit-support'

/** A schema, with the values that its type must take and refuse, as a body and as a reply. */
export interface Case {
  schema: object
  named?: Record<string, object>
  fits?: unknown[]
  misfits?: unknown[]
  /** Code on the reply's `data`, which must compile. */
  reads?: string
  openapi?: string
  switches?: object
  /** Why Ajv, which knows only JSON Schema, would give another verdict. */
  beyondAjv?: string
}

export const text = { type: 'string' }
export const number = { type: 'number' }
export const nothing = { type: 'null' }
export const oneOfTexts = (...values: string[]) => ({ type: 'string', enum: values })
export const optional = (properties: object, rest: object = {}) => ({
  type: 'object',
  properties,
  ...rest,
})

/** A discriminator on `by`, with a mapping from tags to names if there are any. */
export const tagged = (by: string, names?: Record<string, string>) => ({
  discriminator: {
    propertyName: by,
    ...(names && {
      mapping: Object.fromEntries(Object.entries(names).map(([tag, to]) => [tag, ref(to).$ref])),
    }),
  },
})
