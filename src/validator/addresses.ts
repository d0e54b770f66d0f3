/** Names of hosts, mailboxes and resources. They are split first, so no pattern has to backtrack. */

const isLabel = (label: string): boolean =>
  /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-')

export function isHostname(text: string): boolean {
  const name = text.replace(/\.$/, '')
  return name.length <= 253 && name.split('.').every(isLabel)
}

export function isEmail(text: string): boolean {
  const [local = '', domain = '', ...rest] = text.split('@')
  const labels = domain.split('.')
  const isLocal = local.split('.').every((word) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(word))
  return rest.length === 0 && isLocal && labels.length > 1 && labels.every(isLabel)
}

export function isIpv4(text: string): boolean {
  const parts = text.split('.')
  return (
    parts.length === 4 &&
    parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256)
  )
}

export function isIpv6(text: string): boolean {
  const cut = text.lastIndexOf(':') + 1
  // An IPv4 address may stand for the last two groups.
  const halves = (isIpv4(text.slice(cut)) ? `${text.slice(0, cut)}0:0` : text).split('::')
  const groups = halves.flatMap((half) => (half ? half.split(':') : []))
  const isComplete =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i

/** RFC 3986. */
export function isUriReference(text: string): boolean {
  if (/[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})/i.test(text)) return false
  if (!SCHEME.test(text) && /^[^/?#:]*:/.test(text)) return false
  const [, authority = '', rest = ''] =
    /^(?:\/\/([^/?#]*))?(.*)$/.exec(text.replace(SCHEME, '')) ?? []
  const host = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^@:[\]]*)(?::\d*)?$/.exec(authority)
  if (!host || (host[1] !== undefined && !isIpv6(host[1]))) return false
  return !/[[\]]/.test(rest) && rest.indexOf('#') === rest.lastIndexOf('#')
}

export const isUri = (text: string): boolean => SCHEME.test(text) && isUriReference(text)
