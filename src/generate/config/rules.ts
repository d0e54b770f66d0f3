import { isObject, type JsonObject } from '../document/openapi/json'
import { GenerateError } from '../error'
import type { ApiConfig } from '../options'

/** What a value must be, in words and as a test. */
export interface Rule {
  expected: string
  accepts(value: unknown): boolean
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''

const patterns: Rule = {
  expected: 'a list of tags and paths',
  accepts: (value) => Array.isArray(value) && value.every(isText),
}

const onOrOff: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' }

const callable: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' }

// Timers overflow after 24 days.
const MAX_SECONDS = 86_400

export const RULES: Record<keyof ApiConfig, Rule> = {
  input: {
    expected: 'a path, a URL or a document',
    accepts: (value) => isText(value) || isObject(value),
  },
  output: {
    expected: 'the path of a folder. For the types alone, give a .ts file or "-"',
    accepts: isText,
  },
  headers: {
    expected: 'a plain object of names and values',
    accepts: (value) => isObject(value) && !(Symbol.iterator in value),
  },
  timeout: {
    expected: `a number of seconds, above 0 and up to ${MAX_SECONDS}`,
    accepts: (value) => typeof value === 'number' && value > 0 && value <= MAX_SECONDS,
  },
  patch: callable,
  include: patterns,
  exclude: patterns,
  excludeInternal: {
    expected: 'true, false or the name of a mark, such as "x-private"',
    accepts: (value) => typeof value === 'boolean' || isText(value),
  },
  importExtension: {
    expected: '".js", ".ts" or ""',
    accepts: (value) => value === '.js' || value === '.ts' || value === '',
  },
  names: {
    expected: '"full" or "short"',
    accepts: (value) => value === 'full' || value === 'short',
  },
  operationName: callable,
  int64: {
    expected: '"number" or "bigint"',
    accepts: (value) => value === 'number' || value === 'bigint',
  },
  multiSegment: { ...patterns, expected: 'a list of names of path parameters' },
  validators: onOrOff,
  mocks: onOrOff,
  sveltekit: onOrOff,
  remoteClient: { expected: 'a module, such as "../server/api.js"', accepts: isText },
  remoteInclude: { ...patterns, expected: 'a list of operation names, tags and paths' },
  remoteGroup: {
    expected: '"tag", "single" or a number of path segments',
    accepts: (value) =>
      value === 'tag' || value === 'single' || (Number.isInteger(value) && Number(value) > 0),
  },
  remoteForms: onOrOff,
  // Their members are checked where they are used.
  formats: { expected: 'an object', accepts: isObject },
  openapiTypescript: { expected: 'an object', accepts: isObject },
}

/** Refuses an option of `generate()` that is given and breaks its rule. */
export function checkRule(name: keyof ApiConfig, options: Partial<ApiConfig>): void {
  const { accepts, expected } = RULES[name]
  if (options[name] === undefined || accepts(options[name])) return
  throw new GenerateError(`${name} must be ${expected}.`)
}

const REQUIRED = ['input', 'output']

/** Names the first key of `settings` that is not `known`. */
export function faultOfKeys(settings: object, known: readonly string[]): string | undefined {
  const unknown = Object.keys(settings).find((key) => !known.includes(key))
  if (unknown === undefined) return undefined
  return `unknown key "${unknown}". The keys are: ${known.join(', ')}.`
}

/** What is wrong with the settings of one API. It quotes no value, as that may be a credential. */
export function faultOfApi(api: JsonObject): string | undefined {
  const unknown = faultOfKeys(api, Object.keys(RULES))
  if (unknown) return unknown
  for (const [key, { expected, accepts }] of Object.entries(RULES)) {
    if (api[key] === undefined && !REQUIRED.includes(key)) continue
    if (!accepts(api[key])) return `"${key}" must be ${expected}.`
  }
  return undefined
}
