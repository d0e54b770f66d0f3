// Runs a script in a process of its own, on a Node that is new enough for it.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const isAtLeast = (version) =>
  process.versions.node.localeCompare(version, 'en', { numeric: true }) >= 0

/** The running Node, or else the one from the `node` package. */
export function nodeFrom(version) {
  if (isAtLeast(version)) return process.execPath
  const name = process.platform === 'win32' ? 'node.exe' : 'node'
  const binary = pathOf(`../node_modules/node22/bin/${name}`)
  // Its install script fetches the binary, and is the only one that is ever run here.
  if (!existsSync(binary)) {
    execSync('npm rebuild node22 --ignore-scripts=false', { cwd: pathOf('..'), stdio: 'pipe' })
  }
  return binary
}

/**
 * Gives wall time, CPU time on all threads, and peak resident memory. A script that fails is an
 * error, unless `tolerate` accepts what it printed.
 */
export function measureScript(args, { cwd, node = process.execPath, tolerate }) {
  const preload = ['--require', pathOf('report-usage.cjs')]
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe']
  const start = performance.now()
  const { status, output, error } = spawnSync(node, [...preload, ...args], { cwd, stdio })
  const ms = performance.now() - start
  if (error || (status !== 0 && !tolerate?.(String(output[1])))) {
    throw new Error(`${args.join(' ')} failed:\n${error ?? output[1] + output[2]}`)
  }
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3])
  return { ms, cpuMs: (userCPUTime + systemCPUTime) / 1000, mb: (maxRSS * 1024) / 1e6 }
}
