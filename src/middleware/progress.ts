import type { CallContext, Wrapper } from '../index'
import { intercept, perCall } from '../shared/call'
import { detach } from '../shared/detach'
import { blame } from '../shared/transient'
import { observeResponse } from './shared/observe-response'
import { upload } from './shared/upload'

/** How far one transfer has come, in bytes. */
export interface Progress {
  loaded: number
  /** Unknown for a stream, and for a reply that is compressed or has no `Content-Length`. */
  total: number | undefined
}

/** The listeners of `progress`. Each attempt starts again from 0. */
export interface ProgressOptions {
  onDownload?: ((progress: Progress, context: CallContext) => void) | undefined
  /** Browsers, Deno, workerd and React Native report only the start and the end, unless the body is a stream. */
  onUpload?: ((progress: Progress, context: CallContext) => void) | undefined
}

function tell(listener: ProgressOptions['onUpload'], state: Progress, context: CallContext): void {
  try {
    detach(listener?.(state, context))
  } catch (error) {
    // It fails the transfer, and would pass for a fault of the connection.
    blame('caller', error)
  }
}

/** Reports the bytes of a call as they are sent and received. */
export function progress({ onDownload, onUpload }: ProgressOptions): Wrapper {
  const watch = perCall((context) => {
    intercept(context, async (url, init, fetch) => {
      const response = await (onUpload
        ? upload(url, init, fetch, (loaded, total) => tell(onUpload, { loaded, total }, context))
        : fetch(url, init))
      if (!onDownload) return response
      return observeResponse(response, (loaded, total) =>
        // Across origins a browser may hide `Content-Encoding`, and the length is then too small.
        tell(onDownload, { loaded, total: total && total < loaded ? undefined : total }, context),
      )
    })
    return context
  })

  return (url, init, next, context) => {
    watch(context)
    return next(url, init)
  }
}
