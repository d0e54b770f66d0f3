import { isRecord, type Node, type Operation, resolve } from './openapi'
import { ASCII_TEXT, holdsFile, sample, sampleFile, TEXT, typeOf } from './sample'

/** An operation with sample arguments. Each parameter carries its `value`. */
export interface Call extends Operation {
  version: string
  mediaType: string | undefined
  body: unknown
}

export const isJson = (type = ''): boolean => /^[^;]*[/+]json\s*(;|$)/i.test(type)
export const isForm = (type = ''): boolean => /^application\/x-www-form-urlencoded/i.test(type)
export const isMultipart = (type = ''): boolean => /^multipart\/form-data/i.test(type)
export const isAnyType = (type = ''): boolean => type === '*/*' || type === 'application/*'

function sampleBody(document: Node, type: string, { schema }: Node): unknown {
  if (isForm(type) || isMultipart(type)) {
    const context = { document, text: TEXT, hasFiles: isMultipart(type) }
    // A form has named fields even where its schema gives none.
    return sample(context, typeOf(document, schema) === 'object' ? schema : { type: 'object' })
  }
  const takesJson = isJson(type) || isAnyType(type) || /^[^;]*json/.test(type)
  if (resolve(document, schema).format === 'binary') return sampleFile()
  // Neither client writes XML or the like: the caller passes its text.
  return takesJson ? sample({ document, text: TEXT, hasFiles: false }, schema) : TEXT
}

/** The documented order of preference. A client that picks another type fails the comparison. */
function preferredType(document: Node, content: Record<string, Node>): string | undefined {
  const preferences: ((type: string) => boolean)[] = [
    (type) => isMultipart(type) && holdsFile(sampleBody(document, type, content[type] ?? {})),
    (type) => type === 'application/json',
    (type) => isJson(type) && !type.includes('*'),
    isForm,
    isMultipart,
    (type) => isJson(type) || isAnyType(type),
    () => true,
  ]
  return preferences.map((isPreferred) => Object.keys(content).find(isPreferred)).find(Boolean)
}

function sampleParameter(document: Node, parameter: Node, mediaType?: string): unknown {
  const isHeader = parameter.in === 'header'
  if (isHeader && /^content-type$/i.test(parameter.name)) {
    return mediaType?.includes('*') ? undefined : mediaType
  }
  const { schema } = Object.values<Node>(parameter.content ?? {})[0] ?? parameter
  return sample({ document, text: isHeader ? ASCII_TEXT : TEXT, hasFiles: false }, schema)
}

export function sampleCall(document: Node, operation: Operation): Call {
  const mediaType = preferredType(document, operation.content)
  return {
    ...operation,
    version: document.openapi,
    parameters: operation.parameters.map((parameter) => ({
      ...parameter,
      value: sampleParameter(document, parameter, mediaType),
    })),
    mediaType,
    body: mediaType && sampleBody(document, mediaType, operation.content[mediaType] ?? {}),
  }
}

export function groupedArguments({ parameters, body }: Call): Node {
  const groups: Node = { body }
  for (const { in: place, name, value } of parameters) {
    groups[place] = { ...groups[place], [name]: value }
  }
  return groups
}

/** Whether this is one of the operations that types alone cannot get right. */
export const hasArrayQueryOrForm = ({ parameters, mediaType, body }: Call): boolean =>
  parameters.some((parameter) => parameter.in === 'query' && Array.isArray(parameter.value)) ||
  ((isForm(mediaType) || isMultipart(mediaType)) && isRecord(body))
