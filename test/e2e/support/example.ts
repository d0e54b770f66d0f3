import { cpSync, existsSync } from 'node:fs'
import { mkdtemp, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { inject } from 'vitest'
import { install, projectAt } from './project'
import { run } from './run'
import { freePort, start } from './start'

const UNIGNORED_FILES = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']

/**
 * Copies `examples/<name>`, with the notes API beside it, and installs the packed tarball there.
 * `devDependencies` are laid over the app's own, to try other versions of its tools.
 */
export async function installExample(name: string, devDependencies: Record<string, string> = {}) {
  const copy = await mkdtemp(join(inject('scratch'), 'examples-'))
  const files = await run('examples', 'git', ...UNIGNORED_FILES, name, 'notes-api')
  for (const file of files.split('\0').filter(Boolean)) {
    const source = join('examples', file)
    if (existsSync(source)) cpSync(source, join(copy, file))
  }

  const project = projectAt(join(copy, name))
  const manifest = JSON.parse(await readFile(join(project.folder, 'package.json'), 'utf8'))
  await install(project, {
    ...manifest,
    devDependencies: { ...manifest.devDependencies, ...devDependencies },
  })
  return project
}

/** Starts the notes API with its two first notes. Its operations are under `${origin}/api`. */
export async function startNotesApi() {
  const port = await freePort()
  const stop = await start([process.execPath, 'examples/notes-api/server.mjs'], /is at http/, {
    env: { PORT: String(port) },
  })
  return { origin: `http://127.0.0.1:${port}`, stop }
}
