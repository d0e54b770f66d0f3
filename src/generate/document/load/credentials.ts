import { GenerateError, type Warn } from '../../error'
import { isRemote, percentDecode } from './location'

/** Headers that one origin gets and no other, whatever redirects and `$ref`s lead to. */
export interface Credentials {
  origin: string
  /** By lower-case name. */
  headers: Record<string, string>
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

export function credentialsOf(
  url: URL,
  given: Record<string, string | undefined>,
  warn: Warn,
): Credentials {
  const entries = Object.entries(given).map(checkHeader)
  if (entries.length > 0 && !isRemote(url)) warn('No header is sent, as the input is not a URL.')

  // fetch refuses a URL that has a user name, so that part travels as Basic authentication.
  if (url.username || url.password) {
    const pair = Buffer.from(percentDecode(`${url.username}:${url.password}`))
    entries.unshift(['authorization', `Basic ${pair.toString('base64')}`])
  }
  return { origin: url.origin, headers: Object.fromEntries(entries) }
}

/** fetch would refuse these too, in a message that quotes them. */
function checkHeader([name, value]: [string, unknown]): [string, string] {
  if (!HEADER_NAME.test(name)) throw new GenerateError("A header's name is not valid.")
  if (typeof value !== 'string') {
    throw new GenerateError(`The header ${name} has no text. Is an environment variable unset?`)
  }
  if (!HEADER_VALUE.test(value.trim())) {
    throw new GenerateError(`The header ${name} has a character that HTTP does not allow.`)
  }
  return [name.toLowerCase(), value.trim()]
}
