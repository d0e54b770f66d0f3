/** Finds the APIs that a command line means: its own, a piped one, or those of a config. */
import { findConfig, loadConfig } from '../generate/config/config'
import { STDIN } from '../generate/document/load/location'
import type { ApiConfig } from '../generate/options'
import { STDOUT, targetOf } from '../generate/target'
import { type GenerateCommand, NO_DOCUMENT } from './arguments'
import type { Terminal } from './reporter'
import { UsageError } from './usage-error'

export interface Apis {
  config: string | undefined
  /** The document, if there is no config. */
  input: ApiConfig['input'] | undefined
  list(): Promise<ApiConfig[]>
}

export async function findApis(command: GenerateCommand, terminal: Terminal): Promise<Apis> {
  const { settings, typeSwitches, mode } = command
  const withFlags = (api: Partial<ApiConfig>): ApiConfig => {
    const merged = { ...api, ...settings } as ApiConfig
    return { ...merged, openapiTypescript: { ...merged.openapiTypescript, ...typeSwitches } }
  }

  // Spread over a config's APIs, one would mix their files and the other leak a credential.
  const isOneApi = Boolean(settings.input || settings.output || settings.headers)
  const config = isOneApi ? undefined : (command.config ?? findConfig())
  if (config) {
    return { config, input: undefined, list: async () => (await loadConfig(config)).map(withFlags) }
  }

  const { output = STDOUT } = settings
  const mayBePiped = !command.config && !settings.headers && targetOf(output) !== 'folder'
  const input = settings.input ?? (mayBePiped && (await terminal.hasPipedInput?.()) && STDIN)
  if (!input)
    throw new UsageError(`${NO_DOCUMENT}${isOneApi ? '' : ', or add specfetch.config.ts'}.`)
  if (mode === 'check' && output === STDOUT) {
    throw new UsageError('--check needs a file or a folder to compare. Give it with -o.')
  }
  return { config, input, list: async () => [withFlags({ input, output })] }
}
