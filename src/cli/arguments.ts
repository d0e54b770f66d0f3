import { existsSync } from 'node:fs'
import { RULES } from '../generate/config/rules'
import type { ApiConfig } from '../generate/options'
import { isFolder } from '../generate/target'
import { FLAG_LIST, TYPE_FLAGS } from './flags'
import { split, type Values } from './split'
import { UsageError } from './usage-error'

export interface GenerateCommand {
  name: 'generate'
  /** The API of the command line or, without `input`, what overrides each API of the config. */
  settings: Partial<ApiConfig>
  /** Options of `openapiTypescript` from flags of their own. Each replaces that option alone. */
  typeSwitches: Record<string, boolean>
  config: string | undefined
  /** The Redocly config, or its folder, if one is named. */
  redocly: string | undefined
  mode: 'write' | 'check' | 'dry-run' | 'watch'
  quiet: boolean
}

export type Command = { name: 'help' } | { name: 'version' } | GenerateCommand

export const NO_DOCUMENT = 'Give the file or URL of an OpenAPI document'

/** A bare word that names no file is more likely a mistyped command. */
const mayBeDocument = (word: string): boolean =>
  word === '-' || /[./\\]/.test(word) || (existsSync(word) && !isFolder(word))

function inputOf(positionals: string[]): string | undefined {
  const [first] = positionals
  if (first !== undefined && first !== 'generate' && !mayBeDocument(first)) {
    throw new UsageError('Expected the command "generate", or the file or URL of a document.')
  }
  const [input, ...extra] = positionals.slice(first === 'generate' ? 1 : 0)
  if (extra.length > 0) throw new UsageError('Give one document. Quote a value that has spaces.')
  if (input === '') throw new UsageError(`${NO_DOCUMENT}.`)
  return input
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = split(args)
  if (values.help) return { name: 'help' }
  if (values.version) return { name: 'version' }
  const input = inputOf(positionals)

  const modes = (['check', 'dry-run', 'watch'] as const).filter((mode) => values[mode])
  if (modes.length > 1) throw new UsageError('Give only one of --check, --dry-run and --watch.')

  const settings = { ...settingsOf(values), ...(input && { input }) }
  const [named] = (values.config ?? []) as string[]
  // To openapi-typescript, -c names a Redocly config. Ours is never YAML or a folder.
  const isRedocly = named !== undefined && (/\.ya?ml$/i.test(named) || isFolder(named))
  const config = isRedocly ? undefined : named
  const [redocly = isRedocly ? named : undefined] = (values.redocly ?? []) as string[]
  if (input && config) throw new UsageError('Give a document or --config, not both.')

  const typeSwitches: Record<string, boolean> = {}
  for (const [name, option] of TYPE_FLAGS) {
    if (values[name] !== undefined) typeSwitches[option] = values[name] === true
  }
  const mode = modes[0] ?? 'write'
  return { name: 'generate', settings, typeSwitches, config, redocly, mode, quiet: !!values.quiet }
}

function settingsOf(values: Values): Partial<ApiConfig> {
  const settings: Record<string, unknown> = {}
  for (const [name, { value, repeats, sets, read }] of FLAG_LIST) {
    const given = values[name]
    if (given === undefined) continue
    const texts = typeof given === 'boolean' ? [] : given
    if (!repeats && texts.length > 1) throw new UsageError(`Give --${name} once.`)
    if (!sets) continue

    const setting = read ? read(texts) : repeats ? texts : (texts[0] ?? given)
    if (!RULES[sets].accepts(setting)) throw new UsageError(`--${name} takes ${value}.`)
    settings[sets] = setting
  }
  return settings
}
