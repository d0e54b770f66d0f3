import { TYPE_SWITCHES } from '../generate/emit/switches'
import type { ApiConfig } from '../generate/options'

export interface Flag {
  description: string
  short?: string
  /** Help gives it no row of its own. */
  isUnlisted?: true
  /** What help calls the flag's value. A flag without one is a switch. */
  value?: string
  repeats?: true
  /** The setting of an API that the flag gives. */
  sets?: keyof ApiConfig
  /** Makes that setting from the values, or gives `undefined` if they are malformed. */
  read?(values: string[]): unknown
}

/** Reads each `name<separator>text` into a member of one object. */
function pairs(separator: string, convert: (text: string) => unknown): Flag['read'] {
  return (values) => {
    const entries = values.map((pair) => {
      const at = pair.indexOf(separator)
      return [pair.slice(0, Math.max(at, 0)).trim(), convert(pair.slice(at + 1).trim())]
    })
    const isWellFormed = entries.every(([name, value]) => name !== '' && value !== undefined)
    return isWellFormed ? Object.fromEntries(entries) : undefined
  }
}

/** `bigint`, or `../ids.js#Uuid` for an export of a module. */
function toFormatType(text: string): unknown {
  const at = text.lastIndexOf('#')
  return at < 0 ? text : { from: text.slice(0, at), type: text.slice(at + 1) }
}

const toBoolean = (text: string): boolean | undefined =>
  text === 'true' || text === 'false' ? text === 'true' : undefined

/** Every flag of the command. Parsing and help both come from here. */
export const FLAGS = {
  output: {
    short: 'o',
    value: '<folder | file | ->',
    sets: 'output',
    description: 'A client, or the types alone for a .ts file or -',
  },
  config: { short: 'c', value: '<file>', description: 'Use this config file' },
  header: {
    short: 'H',
    value: '<name: value>',
    repeats: true,
    sets: 'headers',
    read: pairs(':', String),
    description: "Send a header to the document's origin",
  },
  timeout: {
    value: '<seconds>',
    sets: 'timeout',
    read: ([seconds]) => Number(seconds),
    description: 'Limit each download (default: 60)',
  },
  include: {
    value: '<tag | /path>',
    repeats: true,
    sets: 'include',
    description: 'Keep only these operations',
  },
  exclude: {
    value: '<tag | /path>',
    repeats: true,
    sets: 'exclude',
    description: 'Leave these operations out',
  },
  'exclude-internal': {
    sets: 'excludeInternal',
    description: 'Leave out what is marked x-internal',
  },
  'internal-mark': {
    value: '<name>',
    sets: 'excludeInternal',
    description: 'The same, with this mark in its place',
  },
  names: {
    value: '<full | short>',
    sets: 'names',
    description: 'Shorten made-up names (default: full)',
  },
  'import-extension': {
    value: '<.js | .ts | none>',
    sets: 'importExtension',
    read: ([extension]) => (extension === 'none' ? '' : extension),
    description: 'Extension of imports (default: .js)',
  },
  format: {
    value: '<name=type>',
    repeats: true,
    sets: 'formats',
    read: pairs('=', toFormatType),
    description: 'Type a format: uuid=../ids.js#Uuid',
  },
  int64: {
    value: '<number | bigint>',
    sets: 'int64',
    description: 'Large integers (default: number)',
  },
  'multi-segment': {
    value: '<name>',
    repeats: true,
    sets: 'multiSegment',
    description: 'Keep the slashes in this path parameter',
  },
  types: {
    value: '<name=true|false>',
    repeats: true,
    sets: 'openapiTypescript',
    read: pairs('=', toBoolean),
    description: 'Set an openapi-typescript option',
  },
  validators: { sets: 'validators', description: 'Write schemas that check data at run time' },
  mocks: { sets: 'mocks', description: 'Write mock data and replies, for tests and demos' },
  sveltekit: { sets: 'sveltekit', description: 'Write SvelteKit remote functions too' },
  'remote-client': {
    value: '<module>',
    sets: 'remoteClient',
    description: 'Their client (default: ../server/api.js)',
  },
  'remote-include': {
    value: '<id|tag|/path>',
    repeats: true,
    sets: 'remoteInclude',
    description: 'Expose these operations to browsers',
  },
  'remote-group': {
    value: '<tag|single|depth>',
    sets: 'remoteGroup',
    read: ([group = '']) => (/^\d+$/.test(group) ? Number(group) : group),
    description: 'Split remote files (default: tag)',
  },
  'remote-forms': { sets: 'remoteForms', description: 'Make writes forms where Kit allows' },
  check: { description: 'Write nothing; fail if the output is stale' },
  'dry-run': { description: 'Write nothing; list what would change' },
  watch: { short: 'w', description: 'Generate again when a file changes' },
  quiet: { short: 'q', description: 'Print errors only' },
  help: { short: 'h', description: 'Show this help' },
  version: { short: 'v', description: 'Show the version' },
} satisfies Record<string, Flag>

export const toKebabCase = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** The option of `openapiTypescript` that each of that package's switches sets. */
export const TYPE_FLAGS = new Map(Object.keys(TYPE_SWITCHES).map((key) => [toKebabCase(key), key]))

const unlisted = (name: string, flag?: Partial<Flag>): [string, Flag] => [
  name,
  { description: 'As in openapi-typescript', isUnlisted: true, ...flag },
]

export const FLAG_LIST: [string, Flag][] = [
  ...Object.entries(FLAGS),
  ...Array.from(TYPE_FLAGS.keys(), (name) =>
    unlisted(name, name === 'export-type' ? { short: 't' } : {}),
  ),
  unlisted('redocly', { value: '<file>' }),
  // openapi-typescript 7 takes this one and does nothing with it.
  unlisted('content-never'),
]
