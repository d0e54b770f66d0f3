import { ParseError } from '../core/errors'
import { readData } from '../core/response/parse'
import type { OperationHints } from '../core/types/hints'
import type { Linked } from '../validator/format'
import { DateError, pathText, toDates } from './convert'
import type { DatesRow } from './table'

type Parse = NonNullable<OperationHints['parse']>

/** Reads a reply as `read` does, and makes its dates. */
export const replyReader =
  (replies: NonNullable<DatesRow<Linked>['replies']>, read: Parse = readData): Parse =>
  async (operation, response, asked) => {
    const { ok, status } = response
    const range = `${Math.floor(status / 100)}XX`
    const content = replies[status] ?? replies[range] ?? (ok ? undefined : replies.default)
    // As in the types, what was asked for decides, and not the reply's label.
    const [accept = ''] = operation.accept?.split(',') ?? []
    const schema = content?.[accept] ?? content?.['']
    const isJson = !ok || (asked ?? operation.parseAs) === 'json'
    if (!schema || !isJson) return read(operation, response, asked)

    let body = ''
    const parse = (text: string): unknown => {
      body = text
      return operation.json.parse(text)
    }
    const data = await read({ ...operation, json: { ...operation.json, parse } }, response, asked)
    try {
      return toDates(schema, data, 'reply')
    } catch (error) {
      if (!(error instanceof DateError)) throw error
      const problem = `${pathText('data', error.path)} ${error.problem}`
      const message = `${operation.label} answered ${status}, but ${problem}`
      throw new ParseError(message, response, body || String(data))
    }
  }
