import { copyFile, mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { run } from './run'

declare module 'vitest' {
  interface ProvidedContext {
    /** The packed package. */
    tarball: string
    /** A folder outside the repository that is removed after the run. */
    scratch: string
  }
}

/** Packs once for the whole run, which builds too, unless `SPECFETCH_TARBALL` names a tarball to test. */
export default async function pack(project: TestProject) {
  const scratch = await mkdtemp(join(tmpdir(), 'specfetch-e2e-'))
  const cleanUp = () => rm(scratch, { recursive: true, force: true })
  const ready = process.env.SPECFETCH_TARBALL
  try {
    if (ready) await copyFile(ready, join(scratch, 'specfetch.tgz'))
    else await run(project.config.root, 'npm', 'pack', '--pack-destination', scratch)
  } catch (error) {
    await cleanUp()
    throw error
  }
  const [tarball = ''] = await readdir(scratch)
  project.provide('tarball', join(scratch, tarball))
  project.provide('scratch', scratch)
  return cleanUp
}
