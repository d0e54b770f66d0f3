import type { DatesTable } from '../../dates/table'
import type { Exports } from './exports'
import type { Api, Choice } from './hints/table'
import { literal } from './literal'

export interface ClientOptions {
  importExtension?: string | undefined
  /** Whether the types allow a `bigint`, which the client then has to read. */
  hasBigints?: boolean | undefined
  /** Where the types have a `Date`, which the client then has to read and write. */
  dates?: DatesTable | undefined
}

export const CLIENT_EXPORTS: Exports = new Map([
  ['hints', { isValue: true }],
  ['Api', { isValue: false }],
  ['SecuritySchemes', { isValue: false }],
  ['createFetcher', { isValue: true }],
  ['fetcher', { isValue: true }],
])

function choiceType({ mediaType, accept }: Choice): string {
  const members = [
    mediaType && `mediaType: ${mediaType.map((type) => literal(type)).join(' | ')}`,
    accept && `accept: ${literal(accept)}`,
  ]
  return `{ ${members.filter(Boolean).join(', ')} }`
}

function choicesType(choices: Api['choices']): string {
  const rows = Object.entries(choices).map(([path, methods]) => {
    const members = Object.entries(methods).map(
      ([method, choice]) =>
        `${/^[a-z]+$/.test(method) ? method : literal(method)}: ${choiceType(choice)}`,
    )
    return `  ${literal(path)}: { ${members.join(', ')} },\n`
  })
  return `{\n${rows.join('')}}`
}

function hintsCode(hints: Api['hints'], dates: DatesTable | undefined): string {
  const plain = `/* @__PURE__ */ readHints(${literal(hints, 2)})`
  if (!dates) return plain
  // As text, the table costs the compiler nothing, and is parsed only when a call is made.
  const text = JSON.stringify(dates).replace(/['\\]/g, '\\$&')
  return `/* @__PURE__ */ withDates(${plain}, 1, '${text}')`
}

export function emitClient({ hints, choices }: Api, options: ClientOptions = {}): string {
  const { importExtension = '.js', hasBigints = false, dates } = options
  const imports = ['type Client', 'Fetcher', 'type FetcherConfig', 'type Hints', 'readHints']
  const apiParts = ['paths']
  if (Object.keys(choices).length > 0) apiParts.push(choicesType(choices))
  const datesImport = dates ? `import { withDates } from 'specfetch/dates'\n` : ''
  const jsonImport = hasBigints ? `import { bigintJson } from 'specfetch/json'\n` : ''
  const jsonSetting = hasBigints ? ', json: config.json ?? bigintJson' : ''

  return `import { ${imports.join(', ')} } from 'specfetch'
${datesImport}${jsonImport}import type { paths } from './schema${importExtension}'

/** What the types cannot say at run time: servers, styles, media types and security. */
export const hints: Hints = ${hintsCode(hints, dates)}

/** The paths as a client with these hints sees them. */
export type Api = ${apiParts.join(' & ')}

/** The document's security schemes, by name. */
export type SecuritySchemes = ${literal(hints.securitySchemes, 1)}

/** A new client with its own configuration, such as one for each incoming request. */
export function createFetcher(config: FetcherConfig = {}): Client<Api> {
  return Fetcher.for<Api>({ ...config, hints: config.hints ?? hints${jsonSetting} })
}

/** The shared client. */
export const fetcher: Client<Api> = /* @__PURE__ */ createFetcher()
`
}
