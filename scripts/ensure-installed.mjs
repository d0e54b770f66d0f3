// Lets a script work on a fresh clone, by installing the named projects (by default the top one).
// It uses only Node, as nothing else is there.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

function isInstalled(project) {
  const { packages } = readJson(join(project, 'package-lock.json'))
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    // The empty name is the project. Optional packages are binaries, mostly for other platforms.
    if (folder === '' || optional) return true
    const manifest = join(project, folder, 'package.json')
    return existsSync(manifest) && readJson(manifest).version === version
  })
}

for (const project of process.argv.length > 2 ? process.argv.slice(2) : ['.']) {
  if (isInstalled(project)) continue
  console.error(`Installing dependencies in ${project}`)
  // At the top no dependency needs its install script, and our `postprepare` would build for nothing.
  const scripts = project === '.' ? ' --ignore-scripts' : ''
  // `npm pack --dry-run` would hand its flag down, and the build needs a real install.
  const command = `npm install --prefix . --no-save --no-dry-run --include=dev --no-audit --no-fund${scripts}`
  // Standard output is left to the calling script: that of `npm pack` is the tarball's name.
  const stdio = ['inherit', process.stderr, process.stderr]
  const { status } = spawnSync(command, { cwd: project, shell: true, stdio })
  if (status !== 0) process.exit(status ?? 1)
}
