import type { Hints } from '../core/types/hints'
import type { Linked } from '../validator/format'
import { DateError, toDates } from './convert'
import { replyReader } from './reply'
import { writeDates } from './request'
import { type DatesTable, readTable } from './table'

/** Adds the places of a document's dates to its hints. Generated clients call it. */
export function withDates(hints: Hints, format: 1, json: string): Hints {
  if (format !== 1) {
    throw new TypeError(`These dates have format ${format}, which needs a newer specfetch`)
  }
  let table: DatesTable<Linked> | undefined

  return (path, method, codec) => {
    const plain = hints(path, method, codec)
    table ??= readTable(json)
    const row = table.operations[`${method} ${path}`]
    if (!row) return plain
    return {
      ...plain,
      ...(row.replies && { parse: replyReader(row.replies, plain.parse) }),
      ...((row.parameters || row.body) && {
        prepare: (params, { label, mediaType }) => writeDates(row, label, params, mediaType),
      }),
      readItem(reader, item, refuse) {
        try {
          return toDates(row[reader] ?? true, item, 'reply')
        } catch (error) {
          if (!(error instanceof DateError)) throw error
          throw refuse(error.message)
        }
      },
    }
  }
}
