import { isForm, isMultipart } from '../../../../core/media-types'
import type { Warn } from '../../../error'
import { type JsonObject, member } from '../../openapi/json'
import { entriesOf, type OperationEntry } from '../../openapi/operations'

const DELIMITED = { ssv: 'spaceDelimited', tsv: 'tabDelimited', pipes: 'pipeDelimited' }

/** The `style` and `explode` that say what an array's `collectionFormat` says. */
export function styleOf(parameter: JsonObject, warn: Warn): JsonObject | undefined {
  if (parameter.type !== 'array') return undefined
  const format = String(parameter.collectionFormat ?? 'csv')
  const isPair = parameter.in === 'query' || parameter.in === 'formData'
  if (member(parameter.items, 'type') === 'array') {
    warn(`"${parameter.name}" is an array of arrays, whose inner collectionFormat is ignored.`)
  }
  if (format === 'multi' && isPair) return { style: 'form', explode: true }

  const style = member(DELIMITED, format)
  if (!style && format !== 'csv') {
    warn(`collectionFormat "${format}" is not allowed in ${parameter.in}, so "csv" is used.`)
  }
  return { style: style ?? (isPair ? 'form' : 'simple'), explode: false }
}

const isFile = (schema: unknown): boolean =>
  member(schema, 'type') === 'file' || member(schema, 'format') === 'binary'

const holdsFiles = (field: JsonObject): boolean => isFile(field) || isFile(field.items)

/** The converter gives `formData` fields no `encoding`, and one media type that may not suit. */
export function completeForm(entry: OperationEntry, consumes: string[], warn: Warn): void {
  const fields = entry.parameters.filter((parameter) => parameter.in === 'formData')
  if (fields.length === 0) return
  const body = entry.operation.requestBody as JsonObject

  const encoding = Object.fromEntries(
    fields.flatMap((field) => {
      const style = holdsFiles(field) ? undefined : styleOf(field, warn)
      return style ? [[field.name, style]] : []
    }),
  )
  const hasFile = fields.some(holdsFiles)
  const types = consumes.filter((type) => isMultipart(type) || (isForm(type) && !hasFile))
  if (types.length === 0) {
    types.push(hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded')
  }
  const schema = member(entriesOf(body.content)[0]?.[1], 'schema')
  body.content = Object.fromEntries(
    types.map((type) => [type, structuredClone({ schema, encoding })]),
  )
  body.required = fields.some((field) => field.required === true)
}
