import type { HintsTable } from '../../../hints/table.js'
import { JSON_TYPE } from '../../../media-types.js'
import type { JsonObject } from '../../document/openapi/json.js'
import { itemsOf, listOperations } from '../../document/openapi/operations.js'
import type { Warn } from '../../error.js'
import { declaredFields } from '../../model/fields.js'
import { chooseAccept, chooseRequestMedia } from '../../model/media.js'
import { securityOf, securitySchemes } from '../../model/security.js'
import { serverUrl } from '../../model/server-url.js'
import { factor, type OperationFacts } from './factor.js'

/** The media types that the hints pick for an operation, where they are not plain JSON. */
export interface Choice {
  mediaType?: string
  accept?: string
}

/** What the client needs to know at run time, and types cannot tell it. */
export interface Api {
  hints: HintsTable
  /** By path and method. They go into the client's types, so that those agree with the hints. */
  choices: Record<string, Record<string, Choice>>
}

export function analyse(document: JsonObject, documentUrl: URL, warn: Warn): Api {
  const choices = new Map<string, Record<string, Choice>>()
  const entries = listOperations(document).sort((a, b) =>
    a.path < b.path ? -1 : a.path > b.path ? 1 : 0,
  )

  const operations = entries.map((entry): OperationFacts => {
    const { path, method, operation, pathItem } = entry
    const [server] = [operation, pathItem, document].flatMap(({ servers }) => itemsOf(servers))
    const mediaType = chooseRequestMedia(document, operation)
    const { accept, first, binary } = chooseAccept(document, operation)

    const choice: Choice = {
      ...(mediaType && mediaType !== JSON_TYPE && { mediaType }),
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
        accept,
        binary,
        security: securityOf(document, operation, warn),
      },
      fields: declaredFields(document, entry, warn),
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
