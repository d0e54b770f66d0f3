// Runs every benchmark, or those named, each in a process of its own so that none warms up another.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const BENCHMARKS = [
  'calls',
  'throughput',
  'size',
  'types',
  'editor',
  'generation',
  'scale',
  'json',
  'validators',
]

const named = process.argv.slice(2)
const unknown = named.filter((name) => !BENCHMARKS.includes(name))
if (unknown.length > 0) {
  console.error(
    `No benchmark is named ${unknown.join(', ')}. Choose from ${BENCHMARKS.join(', ')}.`,
  )
  process.exit(1)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const name of named.length > 0 ? named : BENCHMARKS) {
  console.log(`\n## ${name}\n`)
  const file = fileURLToPath(new URL(`${name}.mjs`, import.meta.url))
  const { status } = spawnSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
