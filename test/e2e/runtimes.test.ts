import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { expected, limits, NEED_STREAMS } from './conformance/expected'
import { runInReactNative, streamingGlobals } from './conformance/react-native/realm'
import { startServer } from './conformance/server'
import { openPage } from './support/browser'
import { createProject, type Project } from './support/project'
import { tool } from './support/start'

const TOOLS = resolve('test/e2e/tools')
// No update checks, crash reports or telemetry.
const QUIET = ['DENO_NO_UPDATE_CHECK=1', 'DO_NOT_TRACK=1', 'BUN_ENABLE_CRASH_REPORTING=0']

let project: Project
let bundle: string
let server: Awaited<ReturnType<typeof startServer>>

beforeAll(async () => {
  project = await createProject()
  for (const name of ['suite.mjs', 'entries.mjs', 'helpers.mjs']) {
    await project.write({ [name]: await readFile(`test/e2e/conformance/${name}`, 'utf8') })
  }
  // A worker and a page cannot resolve packages, so their users bundle too.
  const { outputFiles } = await build({
    entryPoints: [join(project.folder, 'suite.mjs')],
    bundle: true,
    format: 'esm',
    write: false,
  })
  bundle = outputFiles.map(({ text }) => text).join('')
  server = await startServer(bundle)
  await project.write({
    'main.mjs': `import { runSuite } from './suite.mjs'
      console.log(JSON.stringify(await runSuite('${server.origin}')))`,
  })
})

afterAll(() => server?.stop())

async function inProgram(...command: string[]) {
  return JSON.parse(await project.run('env', ...QUIET, ...command, 'main.mjs'))
}

// Every `node` package claims .bin/node, so each is called by its own path.
async function inNode(major: number) {
  const node = join(TOOLS, `node_modules/node${major}/bin/node`)
  expect(await project.run(node, '--version')).toMatch(`v${major}.`)
  return inProgram(node)
}

async function inWorkerd() {
  const { Miniflare } = createRequire(join(TOOLS, 'package.json'))('miniflare')
  const main = `import { runSuite } from './suite.js'
    export default { fetch: async () => Response.json(await runSuite('${server.origin}')) }`
  const worker = new Miniflare({
    modules: [
      { type: 'ESModule', path: 'main.js', contents: main },
      { type: 'ESModule', path: 'suite.js', contents: bundle },
    ],
    compatibilityDate: '2026-04-26',
    host: '127.0.0.1',
    // Otherwise it downloads sample data for `request.cf`.
    cf: false,
    telemetry: { enabled: false },
  })
  onTestFinished(() => worker.dispose())
  return (await worker.dispatchFetch('http://127.0.0.1/')).json()
}

async function inChromium() {
  const { page, pageErrors } = await openPage(server.origin)
  const outcomes = await page.evaluate(
    `import('/suite.js').then(({ runSuite }) => runSuite(location.origin))`,
  )
  expect(pageErrors).toEqual([])
  return outcomes
}

const runtimes = {
  'Node 20': () => inNode(20),
  'Node 22': () => inNode(22),
  'Node 24': () => inNode(24),
  Bun: () => inProgram(tool('bun'), '--no-install'),
  Deno: () => inProgram(tool('deno'), 'run', '--cached-only', '--no-lock', '--allow-net=127.0.0.1'),
  workerd: inWorkerd,
  Chromium: inChromium,
}

test.each(Object.entries(runtimes))('the conformance suite passes in %s', async (name, run) => {
  expect(await run()).toStrictEqual({ ...expected, ...limits[name] })
})

const DEVICE_FILE = `{ uri: 'data:image/png;base64,AP+A', name: 'a.png', type: 'image/png' }`

/** Runs the cases of `outcomes`. `platform` is the source of the suite's other options. */
async function checkInReactNative(outcomes: [string, unknown][], platform: string, globals = {}) {
  const names = JSON.stringify(outcomes.map(([name]) => name))
  await project.write({
    'native.mjs': `import { runSuite } from './suite.mjs'
      export const outcome = runSuite('${server.origin}', { names: ${names}, ${platform} })`,
  })
  const seen = await runInReactNative(join(project.folder, 'native.mjs'), globals)
  expect(seen).toStrictEqual(Object.fromEntries(outcomes))
}

const inReactNative = Object.entries({ ...expected, ...limits['React Native'] })

test('the conformance suite passes in React Native', async () => {
  const outcomes = inReactNative.filter(([name]) => !NEED_STREAMS.includes(name))
  await checkInReactNative(outcomes, `file: ${DEVICE_FILE}`)
})

test('React Native streams through a fetch that can', async () => {
  const outcomes = Object.entries(expected).filter(([name]) =>
    /^(events|lines|timeout|retry|download|limitResponse )/.test(name),
  )
  await checkInReactNative(outcomes, 'fetch: streamingFetch', streamingGlobals)
})

test("React Native's own fetch is refused a stream, though the classes for one are there", async () => {
  const outcomes = inReactNative.filter(([name]) => /^(events|lines)/.test(name))
  await checkInReactNative(outcomes, '', streamingGlobals)
})
