/** Splits a command line into flags and other words, in each spelling that openapi-typescript takes. */
import { parseArgs } from 'node:util'
import { FLAG_LIST, toKebabCase } from './flags'
import { UsageError } from './usage-error'

export type Values = Record<string, boolean | string[] | undefined>

const FLAGS_BY_NAME = new Map(FLAG_LIST)
const NAMES_BY_SHORT = new Map(FLAG_LIST.map(([name, { short }]) => [short, name]))

/** Flags of openapi-typescript 6, which 7 refuses too. */
const RENAMED = new Map([
  ['-ap', '--additional-properties'],
  ['-it', '--immutable'],
  ['--immutable-types', '--immutable'],
  ['--support-array-length', '--array-length'],
  ['--redoc', '--redocly'],
])

/** The flag that `-t`, `--exportType` or `--no-export-type` stands for. */
function flagOf(spelling: string): { name: string; isNegated: boolean } | undefined {
  const renamed = RENAMED.get(spelling)
  if (renamed) throw new UsageError(`${spelling} is now called ${renamed}.`)
  const word = /^(--.+|-.)$/.test(spelling) ? toKebabCase(spelling.replace(/^--?/, '')) : ''
  const name = NAMES_BY_SHORT.get(word) ?? word.replace(/^no-/, '')
  const flag = FLAGS_BY_NAME.get(name)
  const isNegated = word.startsWith('no-')
  return flag && !(isNegated && flag.value) ? { name, isNegated } : undefined
}

const isBoolean = (text: string | undefined): boolean => text === 'true' || text === 'false'

/** Takes out the switches, which `parseArgs` cannot turn off, and respells the other flags for it. */
function takeSwitches(args: string[]): { switches: Values; rest: string[] } {
  const switches: Values = {}
  const rest: string[] = []
  const queue = [...args]
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (word === '--') return { switches, rest: [...rest, word, ...queue] }
    const [spelling = '', attached] = word.split(/=(.*)/s)
    const { name, isNegated } = flagOf(spelling) ?? {}
    if (name === undefined) rest.push(word)
    else if (FLAGS_BY_NAME.get(name)?.value) {
      rest.push(
        ...(attached === undefined
          ? [`--${name}`, ...queue.splice(0, 1)]
          : [`--${name}=${attached}`]),
      )
    } else {
      const value = attached ?? (isBoolean(queue[0]) ? queue.shift() : 'true')
      if (!isBoolean(value)) throw new UsageError(`--${name} takes true or false, or no value.`)
      switches[name] = (value === 'true') !== isNegated
    }
  }
  return { switches, rest }
}

export function split(args: string[]): { values: Values; positionals: string[] } {
  const { switches, rest } = takeSwitches(args)
  const options = Object.fromEntries(
    FLAG_LIST.map(([name, { short, value }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: !!value, ...(short && { short }) } as const,
    ]),
  )
  try {
    const { values, positionals } = parseArgs({ args: rest, options, allowPositionals: true })
    return { values: { ...(values as Values), ...switches }, positionals }
  } catch (error) {
    // The sentences after the first are advice about "--" that does not apply here.
    throw new UsageError((error as Error).message.replace(/\.\s.*/s, '.'))
  }
}
