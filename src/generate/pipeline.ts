import { checkRule, faultOfKeys, RULES } from './config/rules'
import { filter } from './document/filter/filter'
import { load } from './document/load/load'
import { upgrade } from './document/upgrade/upgrade'
import { checkEmitOptions } from './emit/check-options'
import type { Guide } from './emit/guide'
import { GenerateError } from './error'
import { buildModel } from './model/model'
import type { GenerateOptions, GenerateResult } from './options'
import { applyChanges, planChanges } from './write'

/** What the command line wants to know while a client is generated. */
export interface Observer {
  onStep?(step: string): void
  /** Called before a local file is read, even one that turns out to be missing. */
  onFile?(path: string): void
  onGuide?(guide: Guide): void
}

export async function runPipeline(
  options: GenerateOptions,
  { onStep, onFile, onGuide }: Observer = {},
): Promise<GenerateResult> {
  const unknown = faultOfKeys(options, [...Object.keys(RULES), 'dryRun'])
  if (unknown) throw new GenerateError(`generate(): ${unknown}`)
  checkRule('patch', options)
  checkEmitOptions(options)

  const warnings = new Set<string>()
  const warn = (message: string): void => void warnings.add(message)

  onStep?.('reading the document')
  const { document, url } = await load(options, warn, onFile)
  await upgrade(document, url, warn)
  filter(document, options, warn)

  onStep?.('generating types')
  const model = buildModel(document, warn)
  const operationCount = model.operations.length
  // This starts TypeScript, which a document that is refused need not wait for.
  const { emit } = await import('./emit/emit')
  const { sources, guide } = emit({ document, url }, model, options, warn)
  const changes = await planChanges(options.output, sources)
  onGuide?.(guide)

  if (!options.dryRun) {
    onStep?.('writing files')
    await applyChanges(changes)
  }
  const { files, changed, removed } = changes
  return { files, changed: [...changed.keys()], removed, operationCount, warnings: [...warnings] }
}
