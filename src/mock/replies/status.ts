import { statusKey } from '../../contract/document'
import type { StoredOperation, StoredReply } from '../format'

export interface Chosen {
  status: number
  reply: StoredReply
}

/** Throws unless the document declares the status, by itself, in a range or as `default`. */
export function checkStatus(key: string, operation: StoredOperation, status: number): Chosen {
  const isStatus = Number.isInteger(status) && status >= 200 && status < 600
  const declared = Object.keys(operation.replies)
  const found = isStatus ? statusKey(operation, status) : undefined
  // `default` describes a success only where nothing else does.
  const isError = found === 'default' && status < 300 && declared.some((one) => one[0] === '2')
  const reply = found && !isError && operation.replies[found]
  if (reply) return { status, reply }
  throw new TypeError(
    `'${key}' declares no status ${status}. It has ${declared.join(', ') || 'none'}`,
  )
}

/** The first success. Without one, a redirect says more than `default`, which is often an error. */
export function usualReply({ replies }: StoredOperation, mayRedirect: boolean): Chosen {
  const declared = Object.keys(replies)
  const first = (pattern: RegExp): string | undefined => declared.find((key) => pattern.test(key))
  const redirect = first(/^3(?!04)(\d\d|XX)$/)
  const key = first(/^2(\d\d|XX)$/) ?? redirect ?? 'default'
  if (key === redirect && !mayRedirect) return { status: 200, reply: {} }
  return { status: Number(key) || (key === '3XX' ? 302 : 200), reply: replies[key] ?? {} }
}
