import { isAbsolute, join, relative, sep } from 'node:path'
import { redact } from '../generate/document/load/location'
import type { Guide } from '../generate/emit/guide'
import type { ApiConfig } from '../generate/options'

const SET_ONE = 'fetcher.configure({ baseUrl })'

function describeBaseUrls([main, ...others]: string[]): string[] {
  if (main === undefined) return []
  if (main === '') {
    const which = others.length > 0 ? ' for some operations' : ''
    return [`The document gives no base URL${which}, so the client needs one: ${SET_ONE}`]
  }
  const advice = URL.canParse(main) ? '' : ` (relative: outside a browser, call ${SET_ONE})`
  // A document may put a password or a key in its server's URL.
  const line = `Base URL: ${redact(main)}${advice}`
  if (others.includes('')) return [line, 'Some operations have none, and need a baseUrl.']
  return others.length > 0 ? [line, 'Some operations have their own.'] : [line]
}

/** The client's index, as a file in the current folder would import it. */
function specifierOf({ output, importExtension = '.js' }: ApiConfig): string {
  const path = relative('.', join(output, `index${importExtension}`))
  const start = isAbsolute(path) || path.startsWith(`..${sep}`) ? '' : './'
  return start + path.replaceAll(sep, '/')
}

/** The lines that follow the summary of a client that was written. */
export function describeGuide(guide: Guide, api: ApiConfig, hasConfig: boolean): string[] {
  const { baseUrls, example = 'fetcher', shortening } = guide
  const option = hasConfig ? "names: 'short'" : '--names short'
  return [
    ...describeBaseUrls(baseUrls),
    `import { ${example} } from '${specifierOf(api).replace(/['\\]/g, '\\$&')}'`,
    ...(shortening ? [`Add ${option} to get ${shortening.short} for ${shortening.full}.`] : []),
  ]
}
