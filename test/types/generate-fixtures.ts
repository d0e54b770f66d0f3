import { execFile } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const root = fileURLToPath(new URL('../..', import.meta.url))

const OUTPUTS = [
  ['openapi-typescript', 'shop', 'shop-7'],
  ['openapi-typescript', 'shop', 'shop-7-immutable', '--immutable'],
  ['openapi-typescript6', 'shop', 'shop-6'],
  ['openapi-typescript5', 'shop', 'shop-5'],
  ['openapi-typescript5', 'legacy', 'legacy-5'],
  ['openapi-typescript', 'streams', 'streams-7'],
  ['openapi-typescript', 'streams', 'streams-7-immutable', '--immutable'],
  ['openapi-typescript', 'markers', 'markers-7', '--read-write-markers'],
]

const changedAt = (file) => statSync(join(root, file), { throwIfNoEntry: false })?.ctimeMs ?? 0

/** Runs each version's own command, so that the type tests see exactly what its users have. */
export default async function generateFixtures() {
  await Promise.all(
    OUTPUTS.map(([tool, document, name, ...flags]) => {
      const command = `node_modules/${tool}/bin/cli.js`
      const input = `fixtures/types/${document}.yaml`
      const output = `fixtures/types/generated/${name}.ts`
      const sources = [command, input, 'test/types/generate-fixtures.ts']
      if (sources.every((source) => changedAt(source) < changedAt(output))) return undefined
      const args = [command, input, '--output', output, ...flags]
      return promisify(execFile)(process.execPath, args, { cwd: root })
    }),
  )
}
