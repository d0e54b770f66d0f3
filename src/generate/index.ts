import type { Config, GenerateOptions, GenerateResult } from './options'

export type { OperationInfo } from './emit/options'
export { GenerateError } from './error'
export type { ApiConfig, Config, GenerateOptions, GenerateResult } from './options'

/**
 * Writes a typed client for a Swagger 2.0 or OpenAPI 3 document, or its types alone.
 *
 * @throws {GenerateError} When an option is unknown, the document cannot be used or the output cannot be written.
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  // Loaded here so that a config file, which imports this module, does not wait for it.
  const { runPipeline } = await import('./pipeline')
  return runPipeline(options)
}

/** Gives the default export of `specfetch.config.ts` its type. */
export function defineConfig(config: Config): Config {
  return config
}
