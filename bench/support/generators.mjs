// Runs each generator as a user does, in a process of its own.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { measureScript, nodeFrom } from './node.mjs'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

export const GITHUB = pathOf('../node_modules/@octokit/openapi/generated/api.github.com.json')

const specfetch = (input, output) => [pathOf('../../dist/cli.js'), 'generate', input, '-o', output]

const heyApi = (config) => ({
  // Its `bin` only starts this in a second process, whose use would not be counted.
  command: [pathOf('../node_modules/@hey-api/openapi-ts/dist/run.mjs')],
  oldestNode: '22.18.0',
  configs: { 'openapi-ts.config.mjs': config },
})

/** Each gives its command, and any config files and oldest Node that the command needs. */
const GENERATORS = {
  specfetch: (input, output) => ({ command: specfetch(input, output) }),
  'specfetch with validators': (input, output) => ({
    command: [...specfetch(input, output), '--validators'],
  }),
  'openapi-typescript': (input, output) => ({
    command: [pathOf('../node_modules/openapi-typescript/bin/cli.js'), input, '-o', output],
  }),
  'hey-api': (input, output) => heyApi({ input, output }),
  'hey-api with Zod': (input, output) =>
    heyApi({
      input,
      output,
      plugins: ['@hey-api/client-fetch', 'zod', { name: '@hey-api/sdk', validator: true }],
    }),
  orval: (input, output) => ({
    command: [
      pathOf('../node_modules/orval/dist/bin/orval.mjs'),
      ...['-i', input, '-o', join(output, 'index.ts'), '--client', 'fetch'],
    ],
    oldestNode: '22.18.0',
  }),
}

/** Calls `use` with an empty folder, which is removed afterwards. */
export function withFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'specfetch-bench-'))
  try {
    return use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Writes a client to `output` in the folder `cwd`, and tells what that took. */
export function runGenerator(name, document, cwd, output, node) {
  const { command, configs = {}, oldestNode = '20' } = GENERATORS[name](document, output)
  for (const [file, config] of Object.entries(configs)) {
    writeFileSync(join(cwd, file), `export default ${JSON.stringify(config)}`)
  }
  return measureScript(command, { cwd, node: node ?? nodeFrom(oldestNode) })
}

export const measureGenerator = (name, document) =>
  withFolder((cwd) => runGenerator(name, document, cwd, 'output'))
