// What validators cost on GitHub's API: in a bundle, for each reply, and in the build.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, load } from './support/bundle.mjs'
import { figure, median, printTable, ratio } from './support/figures.mjs'
import { GITHUB, runGenerator } from './support/generators.mjs'
import { measureScript } from './support/node.mjs'
import { compilerOptions, projectWith, root } from './support/project.mjs'

const BUILDS = 3
const TURNS = 21
const CHECKS_IN_A_TURN = 2000

// Each `operation` exports a validated call that gets an issue, and each `schema` that of an issue.
const LIBRARIES = {
  'specfetch with validators': {
    output: 'validated',
    operation: `import { validate } from 'specfetch/contract'
      import { fetcher, issuesGet } from './validated/index.js'
      fetcher.use(validate())
      export default (path) => issuesGet({ path })`,
    schema: `export { IssueSchema as default } from './validated/index.js'`,
  },
  'hey-api with Zod': {
    output: 'hey-api',
    operation: `import { issuesGet } from './hey-api/index.js'
      export default (path) => issuesGet({ path, throwOnError: true })`,
    schema: `export { zIssue as default } from './hey-api/zod.gen.js'`,
  },
}

const folder = projectWith('zod')
const issue = JSON.parse(readFileSync(GITHUB, 'utf8')).components.examples.issue.value
const broken = { ...issue, user: { ...issue.user, login: 5 } }

function measureBuild(name, output, program) {
  const generation = runGenerator(name, GITHUB, folder, output).cpuMs
  writeFileSync(join(folder, 'app.ts'), program)
  const project = { compilerOptions, files: ['app.ts'] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project))
  const tsc = join(root, 'bench/node_modules/typescript/bin/tsc')
  return { generation, tsc: measureScript([tsc], { cwd: folder }).cpuMs }
}

function printBuildCost() {
  const call = `issuesGet({ path: { owner: 'a', repo: 'b', issue_number: 1 } })`
  const plain = `import { issuesGet } from './plain/index.js'\n${call}`
  const validated = `import { validate } from 'specfetch/contract'
    import { contract, fetcher, issuesGet } from './validated/index.js'
    fetcher.use(validate(contract))\n${call}`
  const rounds = Array.from({ length: BUILDS }, () => [
    measureBuild('specfetch', 'plain', plain),
    measureBuild('specfetch with validators', 'validated', validated),
  ])
  printTable(
    ['CPU time, ms', 'Without validators', 'With', 'Ratio'],
    ['generation', 'tsc'].map((step) => {
      const [before, after] = [0, 1].map((at) => median(rounds.map((round) => round[at][step])))
      return [step, figure(before), figure(after), ratio(after, before)]
    }),
  )
}

const defaultOf = async (name, bundled) =>
  (await load(bundled, join(folder, `${name}.mjs`))).default

/** The very bundle that is weighed has to take the issue and refuse a broken one. */
async function operationSize({ output, operation }) {
  const bundled = bundle(operation, folder)
  const getIssue = await defaultOf(`${output}-operation`, bundled)
  const replyWith = (body) => {
    globalThis.fetch = async () => Response.json(body)
    return getIssue({ owner: 'a', repo: 'b', issue_number: 1 })
  }
  assert.equal((await replyWith(issue)).data.title, issue.title)
  await assert.rejects(replyWith(broken), /login/)
  return bundled.gzipped
}

async function checkOf({ output, schema }) {
  const standard = (await defaultOf(`${output}-schema`, bundle(schema, folder)))['~standard']
  assert.ok(standard.validate(broken).issues)
  return (value) => assert.ok(!standard.validate(value).issues)
}

const text = JSON.stringify(issue)

/** Each check gets a newly parsed value, so that nothing can be remembered from the last. */
function microseconds(work) {
  const values = Array.from({ length: CHECKS_IN_A_TURN }, () => JSON.parse(text))
  globalThis.gc?.({ type: 'minor' })
  const start = process.cpuUsage()
  for (const value of values) work(value)
  const { user, system } = process.cpuUsage(start)
  return (user + system) / CHECKS_IN_A_TURN
}

printBuildCost()
const { cpuMs } = runGenerator('hey-api with Zod', GITHUB, folder, 'hey-api')
console.log(`\nhey-api with Zod generates in ${figure(cpuMs)} ms of CPU time.\n`)

const rows = [{ name: '`JSON.parse`', work: () => JSON.parse(text), times: [] }]
for (const [name, library] of Object.entries(LIBRARIES)) {
  rows.push({ name, size: await operationSize(library), work: await checkOf(library), times: [] })
}
for (let turn = 0; turn < TURNS; turn++) {
  for (const { work, times } of rows) times.push(microseconds(work))
}
printTable(
  ['', 'One validated operation, gzipped, B', 'An issue, µs', 'Against `JSON.parse`'],
  rows.map(({ name, size, times }) => [
    name,
    size ? figure(size) : '',
    figure(median(times), 1),
    ratio(median(times), median(rows[0].times)),
  ]),
)
