import { globalFetch } from '../core/client/options'
import { type CallContext, ParseError, RequestError } from '../index'
import { bareFetch, intercept, perCall } from '../shared/call'
import { labelOf } from '../shared/label'

const ADVICE = `Set the option "fetch" to one that streams, such as that of expo/fetch`

// whatwg-fetch, which React Native uses, marks itself so.
const buffersReplies = (fetch: object): boolean =>
  typeof ReadableStream === 'undefined' || ('polyfill' in fetch && fetch.polyfill === true)

/** Refuses a transport that gives a reply only once it has ended, which a stream may never do. */
export const requireStreaming: (context: CallContext) => void = /* @__PURE__ */ perCall(
  (context) => {
    const cannot = `${labelOf(context)} cannot be read as a stream`
    const transport = bareFetch(context)
    intercept(context, async (url, init, fetch) => {
      if (buffersReplies(transport === globalFetch ? globalThis.fetch : transport)) {
        throw new RequestError(`${cannot}: this platform's fetch cannot stream. ${ADVICE}`)
      }
      if (typeof TextDecoder === 'undefined') {
        throw new RequestError(`${cannot}: this platform needs a polyfill of TextDecoder`)
      }
      const response = await fetch(url, init)
      if (!response.ok || response.body !== undefined) return response
      throw new ParseError(`${cannot}: its fetch gave no stream. ${ADVICE}`, response, '')
    })
    return context
  },
)
