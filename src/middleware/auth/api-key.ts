import type { Wrapper } from '../../index'
import {
  type Auth,
  defineOptionalAuth,
  reveal,
  type Secret,
  setSecretHeader,
  unsendable,
} from './credential'

/** The settings of `apiKey`. */
export interface ApiKeyOptions {
  /** The default is `header`. */
  in?: 'header' | 'query' | 'cookie' | undefined
  /** The name of the header, query parameter or cookie. */
  name: string
  key: Secret
}

// An earlier value is dropped, so that a replay or a server's own link does not double the key.
const replacing = (pairs: string[], name: string, value: string): string[] => [
  ...pairs.filter((pair) => pair && !pair.startsWith(`${name}=`)),
  `${name}=${value}`,
]

function withQueryKey(url: string, name: string, key: string): string {
  const [, path, query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) as RegExpExecArray
  const pairs = replacing(query.split('&'), encodeURIComponent(name), encodeURIComponent(key))
  return `${path}?${pairs.join('&')}`
}

/** Sends a key in a header, the query or a cookie. */
export function apiKey({ in: location = 'header', name, key }: ApiKeyOptions): Auth<'apiKey'> {
  if (!name || !['header', 'query', 'cookie'].includes(location)) {
    throw new TypeError('apiKey() needs a name, and "in" to be header, query or cookie')
  }

  const sending =
    (value: string): Wrapper =>
    async (url, init, next, context) => {
      if (location === 'query') return next(withQueryKey(url, name, value), init)

      if (location === 'header') setSecretHeader(context, init.headers, name, value)
      else {
        // Servers compare a key as it arrives, so it is not escaped.
        if (/[^!-:<-~]/.test(value)) {
          throw unsendable(context, 'it has a character that a cookie cannot hold')
        }
        const cookies = replacing(init.headers.get('cookie')?.split(/; */) ?? [], name, value)
        setSecretHeader(context, init.headers, 'cookie', cookies.join('; '))
      }
      return next(url, init)
    }

  return defineOptionalAuth('apiKey', async () => {
    const value = await reveal(key)
    return value ? { send: sending(value) } : undefined
  })
}
