import { checkTarget } from './check-target'
import { checkRule, faultOfKeys, RULES } from './config/rules'
import { filter, hideInternal } from './document/filter/filter'
import { load } from './document/load/load'
import { upgrade } from './document/upgrade/upgrade'
import { checkEmitOptions } from './emit/check-options'
import type { Guide } from './emit/guide'
import { GenerateError } from './error'
import { buildModel } from './model/model'
import type { GenerateOptions, GenerateResult } from './options'
import { isDeclarationFile, targetOf } from './target'
import { applyChanges, type Changes, planChanges } from './write'
import { planTypesFile, withHeader } from './write-types'

/** What the command line wants to know while a client is generated. */
export interface Observer {
  onStep?(step: string): void
  /** Called before a local file is read, even one that turns out to be missing. */
  onFile?(path: string): void
  onGuide?(guide: Guide): void
  /** Takes the place of standard output. */
  print?(text: string): unknown
}

/** Waits until a pipe has taken all of it, so that the caller may exit. */
const printToStdout = (text: string): Promise<unknown> =>
  new Promise((resolve) => process.stdout.write(text, resolve))

export async function runPipeline(
  options: GenerateOptions,
  { onStep, onFile, onGuide, print = printToStdout }: Observer = {},
): Promise<GenerateResult> {
  const unknown = faultOfKeys(options, [...Object.keys(RULES), 'dryRun'])
  if (unknown) throw new GenerateError(`generate(): ${unknown}`)
  for (const name of ['input', 'output'] as const) {
    if (options[name] === undefined) throw new GenerateError(`generate(): "${name}" is missing.`)
  }
  for (const name of ['input', 'output', 'patch', 'excludeInternal'] as const)
    checkRule(name, options)
  checkEmitOptions(options)

  const warnings = new Set<string>()
  const warn = (message: string): void => void warnings.add(message)
  const target = targetOf(options.output)
  checkTarget(target, options, warn)

  onStep?.('reading the document')
  const { document, url } = await load(options, warn, onFile)
  await upgrade(document, url, warn, (part) => hideInternal(part, options))
  filter(document, options, warn)

  onStep?.('generating types')
  const model = buildModel(document, warn)
  const operationCount = model.operations.length
  const { output, dryRun } = options
  let changes: Changes = { folder: '', files: [], changed: new Map(), removed: [] }
  // Each import starts TypeScript, which a document that is refused need not wait for.
  if (target === 'folder') {
    const { emit } = await import('./emit/emit')
    const { sources, guide } = emit({ document, url }, model, options, warn)
    changes = await planChanges(output, sources)
    onGuide?.(guide)
  } else {
    const { emitStandalone } = await import('./emit/standalone')
    const isAmbient = isDeclarationFile(output)
    const text = withHeader(emitStandalone(document, model, { ...options, isAmbient }, warn))
    if (target === 'file') changes = await planTypesFile(output, text)
    else if (!dryRun) await print(text)
  }

  if (!dryRun && target !== 'stdout') {
    onStep?.('writing files')
    await applyChanges(changes)
  }
  const { files, changed, removed } = changes
  return { files, changed: [...changed.keys()], removed, operationCount, warnings: [...warnings] }
}
