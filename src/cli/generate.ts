import { setTimeout as sleep } from 'node:timers/promises'
import { isRemote, STDIN, toUrl } from '../generate/document/load/location'
import type { ApiConfig } from '../generate/options'
import { runPipeline } from '../generate/pipeline'
import { STDOUT } from '../generate/target'
import { findApis } from './apis'
import type { GenerateCommand } from './arguments'
import { describeGuide } from './guide'
import { adviseOnRedocly, findRedocly } from './redocly'
import { isStale, type Reporter, type Terminal } from './reporter'
import { Snapshot } from './snapshot'
import { UsageError } from './usage-error'

const POLL_MILLISECONDS = 200

/** One API, and the local files that its last run read. */
interface Job {
  api: ApiConfig
  files?: Snapshot
}

/** Generates every API, and tells whether all went well. Only `signal` ends a watch. */
export async function generateAll(
  command: GenerateCommand,
  terminal: Terminal,
  reporter: Reporter,
  signal?: AbortSignal,
): Promise<boolean> {
  const { mode } = command
  const dryRun = mode === 'check' || mode === 'dry-run'
  const redocly = findRedocly(command.redocly)
  const warnOfRedocly = (apis: ApiConfig[], hasConfig: boolean): void => {
    if (redocly) for (const line of adviseOnRedocly(redocly, apis, hasConfig)) reporter.warn(line)
  }
  const { config, input, list } = await findApis(command, terminal).catch((error: unknown) => {
    // A script with no document may have taken its APIs from there.
    warnOfRedocly([command.settings as ApiConfig], false)
    throw error
  })

  const listJobs = async (): Promise<Job[]> => {
    const apis = await list()
    reporter.isStdoutTaken = apis.some(({ output }) => output === STDOUT)
    warnOfRedocly(apis, config !== undefined)
    return apis.map((api) => ({ api }))
  }

  const runJobs = async (jobs: Job[]): Promise<boolean> => {
    let isSuccess = true
    for (const job of jobs) {
      const { output } = job.api
      const start = performance.now()
      job.files = new Snapshot()
      let guide: string[] = []
      try {
        if (mode === 'check' && output === STDOUT)
          throw new Error('--check has nothing to compare.')
        const result = await runPipeline(
          { ...job.api, dryRun },
          {
            onStep: (step) => reporter.progress(output, step),
            print: (text) => reporter.types(text),
            onFile: job.files.add,
            onGuide: (facts) => {
              guide = describeGuide(facts, job.api, config !== undefined)
            },
          },
        )
        reporter.result(output, result, (performance.now() - start) / 1000)
        if (!dryRun && isStale(result)) reporter.guide(output, guide)
        if (mode === 'check' && isStale(result)) isSuccess = false
      } catch (error) {
        // One API that is down should not hold up the others.
        reporter.error(error, config && output)
        isSuccess = false
      }
    }
    return isSuccess
  }

  if (mode !== 'watch') return runJobs(await listJobs())

  if (input && (input === STDIN || isRemote(toUrl(input)))) {
    throw new UsageError('--watch needs a local document or a config file.')
  }
  let configFile: Snapshot | undefined
  let jobs: Job[] = []
  while (!signal?.aborted) {
    const isReloading = configFile?.hasChanged() ?? true
    if (isReloading) {
      configFile = new Snapshot()
      if (config) configFile.add(config)
      jobs = await listJobs().catch((error: unknown) => {
        reporter.error(error)
        return []
      })
    }
    const due = jobs.filter(({ files }) => files?.hasChanged() ?? true)
    await runJobs(due)
    if (isReloading || due.length > 0) reporter.note('Watching for changes. Press Ctrl+C to stop.')
    await sleep(POLL_MILLISECONDS)
  }
  return true
}
