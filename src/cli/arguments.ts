import { parseArgs } from 'node:util'
import { RULES } from '../generate/config/rules'
import type { ApiConfig } from '../generate/options'
import { FLAG_LIST, type FLAGS } from './flags'

/** A wrong command line. No message quotes a value, since it could hold a credential. */
export class UsageError extends Error {}

export interface GenerateCommand {
  name: 'generate'
  /** The API of the command line or, without `input`, what overrides each API of the config. */
  settings: Partial<ApiConfig>
  config: string | undefined
  mode: 'write' | 'check' | 'dry-run' | 'watch'
  quiet: boolean
}

export type Command = { name: 'help' } | { name: 'version' } | GenerateCommand

type Values = Partial<Record<keyof typeof FLAGS, true | string[]>>

export function parseCommand(args: string[]): Command {
  const { values, positionals } = split(args)
  const [command, input, ...extra] = positionals
  if (values.help) return { name: 'help' }
  if (values.version) return { name: 'version' }
  if (command !== 'generate') throw new UsageError('Expected the command "generate".')
  if (extra.length > 0) throw new UsageError('Give one document. Quote a value that has spaces.')

  const modes = (['check', 'dry-run', 'watch'] as const).filter((mode) => values[mode])
  if (modes.length > 1) throw new UsageError('Give only one of --check, --dry-run and --watch.')

  const settings = settingsOf(values)
  if (input) {
    if (values.config) throw new UsageError('Give a document or --config, not both.')
    if (!settings.output) throw new UsageError('Give the output folder with -o.')
    settings.input = input
  } else if (input === '' || settings.output || settings.headers) {
    // Spread over a config's APIs, one would mix their files and the other leak a credential.
    throw new UsageError('Give the file or URL of an OpenAPI document.')
  }
  const [config] = (values.config ?? []) as string[]
  return { name: 'generate', settings, config, mode: modes[0] ?? 'write', quiet: !!values.quiet }
}

function split(args: string[]): { values: Values; positionals: string[] } {
  const options = Object.fromEntries(
    FLAG_LIST.map(([name, { short, value }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: !!value, ...(short && { short }) } as const,
    ]),
  )
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    // The sentences after the first are advice about "--" that does not apply here.
    throw new UsageError((error as Error).message.replace(/\.\s.*/s, '.'))
  }
}

function settingsOf(values: Values): Partial<ApiConfig> {
  const settings: Record<string, unknown> = {}
  for (const [name, { value, repeats, sets, read }] of FLAG_LIST) {
    const given = values[name as keyof Values]
    if (given === undefined) continue
    const texts = given === true ? [] : given
    if (!repeats && texts.length > 1) throw new UsageError(`Give --${name} once.`)
    if (!sets) continue

    const setting = read ? read(texts) : repeats ? texts : (texts[0] ?? true)
    if (!RULES[sets].accepts(setting)) throw new UsageError(`--${name} takes ${value}.`)
    settings[sets] = setting
  }
  return settings
}
