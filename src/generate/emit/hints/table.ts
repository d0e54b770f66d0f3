import type { HintsTable } from '../../../core/hints/table'
import { JSON_TYPE } from '../../../core/media-types'
import type { JsonObject } from '../../document/openapi/json'
import type { Warn } from '../../error'
import { declaredFields } from '../../model/fields'
import { chooseAccept } from '../../model/media'
import type { Model } from '../../model/model'
import { compare } from '../../model/names'
import { replyKinds } from '../../model/replies'
import { securityOf, securitySchemes } from '../../model/security'
import { serverUrl } from '../../model/server-url'
import { chooseSending } from '../../model/uploads'
import { factor, type OperationFacts } from './factor'

/** The media types that the hints pick for an operation, where they are not plain JSON. */
export interface Choice {
  /** With several, the body may have the type of any. */
  mediaType?: string[]
  accept?: string
}

/** What the client needs to know at run time, and types cannot tell it. */
export interface Api {
  hints: HintsTable
  /** By path and method. They go into the client's types, so that those agree with the hints. */
  choices: Record<string, Record<string, Choice>>
}

export function tabulate(
  document: JsonObject,
  documentUrl: URL,
  model: Model,
  multiSegment: readonly string[],
  warn: Warn,
): Api {
  const choices = new Map<string, Record<string, Choice>>()
  const sorted = [...model.operations].sort((a, b) => compare(a.path, b.path))

  const operations = sorted.map((operation): OperationFacts => {
    const { path, method, server } = operation
    const { mediaType, filesAsMultipart, typedBy = [] } = chooseSending(operation) ?? {}
    const { accept, first, binary } = chooseAccept(operation)

    const choice: Choice = {
      ...(typedBy.some((type) => type !== JSON_TYPE) && { mediaType: typedBy }),
      ...((binary || first !== JSON_TYPE) && {
        accept: binary ? 'application/octet-stream' : first,
      }),
    }
    if (Object.keys(choice).length > 0)
      choices.set(path, { ...choices.get(path), [method]: choice })

    return {
      key: `${method} ${path}`,
      settings: {
        server: serverUrl(server, documentUrl, warn) ?? '',
        mediaType,
        filesAsMultipart,
        accept,
        binary,
        replies: replyKinds(operation),
        security: securityOf(document, operation.source, warn),
      },
      fields: declaredFields(document, operation, multiSegment, warn),
    }
  })

  return {
    hints: {
      format: 1,
      securitySchemes: Object.fromEntries(securitySchemes(document, warn)),
      ...factor(operations),
    },
    choices: Object.fromEntries(choices),
  }
}
