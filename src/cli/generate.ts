import { setTimeout as sleep } from 'node:timers/promises'
import { findConfig, loadConfig } from '../generate/config/config'
import { isRemote, STDIN, toUrl } from '../generate/document/load/location'
import type { ApiConfig } from '../generate/options'
import { runPipeline } from '../generate/pipeline'
import { type GenerateCommand, UsageError } from './arguments'
import { describeGuide } from './guide'
import { isStale, type Reporter } from './reporter'
import { Snapshot } from './snapshot'

const POLL_MILLISECONDS = 200

/** One API, and the local files that its last run read. */
interface Job {
  api: ApiConfig
  files?: Snapshot
}

/** Generates every API, and tells whether all went well. Only `signal` ends a watch. */
export async function generateAll(
  command: GenerateCommand,
  reporter: Reporter,
  signal?: AbortSignal,
): Promise<boolean> {
  const { settings, mode } = command
  const dryRun = mode === 'check' || mode === 'dry-run'
  const config = settings.input ? undefined : (command.config ?? findConfig())
  if (!settings.input && !config) {
    throw new UsageError('Give the file or URL of an OpenAPI document, or add specfetch.config.ts.')
  }

  const listJobs = async (): Promise<Job[]> => {
    const apis = config ? await loadConfig(config) : [{}]
    return apis.map((api) => ({ api: { ...api, ...settings } as ApiConfig }))
  }

  const runJobs = async (jobs: Job[]): Promise<boolean> => {
    let isSuccess = true
    for (const job of jobs) {
      const { output } = job.api
      const start = performance.now()
      job.files = new Snapshot()
      let guide: string[] = []
      try {
        const result = await runPipeline(
          { ...job.api, dryRun },
          {
            onStep: (step) => reporter.progress(output, step),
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

  if (settings.input && (settings.input === STDIN || isRemote(toUrl(settings.input)))) {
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
