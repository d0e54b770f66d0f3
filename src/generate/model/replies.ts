/** What a reply may hold, where its text and its label would not tell. */
import type { ReplyKind, Settings } from '../../core/hints/table'
import { isJson, isText } from '../../core/media-types'
import { partsOf } from './composition'
import { domainOf } from './domain'
import { chooseAccept, chooseReplyMedia, isAnyJson, successesOf, wellFormed } from './media'
import type { Media, Operation, Reply } from './operations'
import { mayBeFile } from './outline'
import type { Schema } from './schema'

function stringKind(schema: Schema): ReplyKind {
  const { values } = domainOf(schema)
  if (values && !values.includes('')) return 'enum'
  const isBase64 = ({ format, contentEncoding }: Schema): boolean =>
    format === 'byte' || contentEncoding === 'base64'
  return partsOf(schema).some(isBase64) ? 'base64' : 'string'
}

/** None for objects and arrays, which are plain from their text, or for a schema that admits all. */
function kindsOf({ schema }: Media): ReplyKind[] {
  const { kinds = [] } = domainOf(schema)
  if (mayBeFile(schema) || kinds.every((kind) => kind === 'object' || kind === 'array')) return []
  return kinds.map((kind) => (kind === 'string' ? stringKind(schema) : kind)).sort()
}

/** `asked` is the first media type of `Accept`. */
function kindsOfReply(reply: Reply, asked: string, isSuccess: boolean): ReplyKind[] {
  const offered = wellFormed(reply.media)
  const media = offered.find(({ type }) => type === asked) ?? chooseReplyMedia(reply)
  if (!media) return []
  if (isText(asked) && (isSuccess || media.type === asked)) return ['string']
  if (isSuccess && !isJson(asked)) return []
  const kinds = kindsOf(media)
  if (isAnyJson(media)) return kinds
  return isText(media.type) && kinds.includes('string') ? ['string'] : []
}

const isSame = (a: ReplyKind[] = [], b: ReplyKind[] = []): boolean => a.join() === b.join()

/** The kinds of each reply by status, with as few entries as give the same answers. */
export function replyKinds(operation: Operation): NonNullable<Settings['replies']> {
  if (operation.method === 'head') return {}
  const { first, binary } = chooseAccept(operation)
  const successes = successesOf(operation).filter(({ status }) => !/^20[45]$/.test(status))
  const table = new Map<string, ReplyKind[]>()
  for (const reply of successes) {
    const status = reply.status === 'default' ? '2XX' : reply.status.toUpperCase()
    table.set(status, binary ? [] : kindsOfReply(reply, first, true))
  }
  // A server may answer 201 where its document says 200, and the result still has that type.
  const [usual, ...others] = table.values()
  if (usual && others.every((kinds) => isSame(kinds, usual))) table.set('2XX', usual)

  for (const reply of operation.replies.filter(({ status }) => !status.startsWith('2'))) {
    const status = reply.status.replace(/xx$/, 'XX')
    table.set(status, kindsOfReply(reply, binary ? '' : first, false))
  }

  const fallbackOf = (status: string): ReplyKind[] | undefined => {
    if (status === 'default') return undefined
    const range = status.endsWith('XX') ? undefined : table.get(`${status[0]}XX`)
    return range ?? (status.startsWith('2') ? undefined : table.get('default'))
  }
  return Object.fromEntries(
    [...table].filter(([status, kinds]) => !isSame(kinds, fallbackOf(status))),
  )
}
