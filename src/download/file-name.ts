import { suggestedNames } from './content-disposition'
import { safeName } from './safe-name'

/**
 * The file name that a result or a `Response` suggests in its `Content-Disposition`, made safe to
 * join to a folder on any system. It is `undefined` when the reply has no usable name.
 */
export function fileNameOf(reply: {
  headers: { get(name: string): string | null }
}): string | undefined {
  const header = reply.headers.get('content-disposition') ?? ''
  return suggestedNames(header).map(safeName).find(Boolean)
}
