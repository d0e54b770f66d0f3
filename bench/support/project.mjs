import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
}

/** A folder that lasts as long as the process, in which our build and these peers resolve. */
export function projectWith(...peers) {
  const folder = mkdtempSync(join(tmpdir(), 'specfetch-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const modules = join(folder, 'node_modules')
  mkdirSync(modules)
  symlinkSync(root, join(modules, 'specfetch'), 'junction')
  for (const name of peers) {
    symlinkSync(join(root, 'bench/node_modules', name), join(modules, name), 'junction')
  }
  return folder
}
