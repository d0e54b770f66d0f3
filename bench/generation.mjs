// What a generated client of GitHub's API costs, beside other generators': to write, check and ship.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, load } from './support/bundle.mjs'
import { figure, median, printTable, ratio } from './support/figures.mjs'
import { GITHUB, runGenerator } from './support/generators.mjs'
import { appSource, assertCalls, CALLS, CLIENTS } from './support/github-app.mjs'
import { measureScript, nodeFrom } from './support/node.mjs'
import { compilerOptions, projectWith, root } from './support/project.mjs'

const ROUNDS = 5
const TYPES_ALONE = 'openapi-typescript'
const GENERATORS = [...CLIENTS, TYPES_ALONE]
const SMALL = join(root, 'examples/quickstart/openapi.yaml')

// What hey-api and orval need. Everything runs on it, so that none gains from a newer engine.
const node = nodeFrom('22.18.0')
const folder = projectWith()

/** The median use of each name. They take turns, and each round starts with the next one. */
function compare(names, measure) {
  const runs = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const at of names.keys()) {
      const name = names[(at + round) % names.length]
      runs[name].push(measure(name))
    }
  }
  const middle = (name, key) => median(runs[name].map((run) => run[key]))
  return Object.fromEntries(
    names.map((name) => [name, { seconds: middle(name, 'cpuMs') / 1000, mb: middle(name, 'mb') }]),
  )
}

function generate(name, document) {
  // A generator may skip files that are up to date.
  rmSync(join(folder, name), { recursive: true, force: true })
  return runGenerator(name, document, folder, name, node)
}

const faultsOfRivals = new Set()

function typeCheck(client) {
  writeFileSync(join(folder, 'app.ts'), appSource(client, CALLS))
  const project = { compilerOptions, files: ['app.ts'] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project))
  const tsc = join(root, 'bench/node_modules/typescript/bin/tsc')
  // A type error in a rival's own output does not cut the check short, so it is only reported.
  const tolerate = (stdout) => {
    const errors = stdout.match(/^.*error TS\d+.*/gm) ?? []
    for (const error of errors) faultsOfRivals.add(error)
    const isRivals = (error) => error.startsWith(`${client}/`) && /error TS2\d{3}:/.test(error)
    return client !== 'specfetch' && errors.length > 0 && errors.every(isRivals)
  }
  return measureScript([tsc], { cwd: folder, node, tolerate })
}

/** The very bundle that is weighed has to make its calls. */
async function gzippedSize(client, calls) {
  const name = `${client}-${calls.length}`
  writeFileSync(join(folder, `${name}.ts`), appSource(client, calls))
  const bundled = bundle(`export * from './${name}.ts'`, folder)
  await assertCalls(await load(bundled, join(folder, `${name}.mjs`)), calls)
  return bundled.gzipped
}

const usage = ({ seconds, mb }) => [figure(seconds, 2), figure(mb)]

console.log(`Generators and tsc run on Node ${execFileSync(node, ['-p', 'process.versions.node'])}`)

const small = compare(GENERATORS, (name) => generate(name, SMALL))
const large = compare(GENERATORS, (name) => generate(name, GITHUB))
printTable(
  ['Generation', 'GitHub, CPU s', 'Memory, MB', `Against ${TYPES_ALONE}`, 'Small document, CPU s'],
  GENERATORS.map((name) => [
    name,
    ...usage(large[name]),
    ratio(large[name].seconds, large[TYPES_ALONE].seconds),
    figure(small[name].seconds, 2),
  ]),
)
console.log()

const checks = compare(CLIENTS, typeCheck)
const rivals = CLIENTS.filter((client) => client !== 'specfetch')
const fasterRival = Math.min(...rivals.map((client) => checks[client].seconds))
const rows = []
for (const client of CLIENTS) {
  rows.push([
    client,
    ...usage(checks[client]),
    ratio(checks[client].seconds, fasterRival),
    figure(await gzippedSize(client, CALLS)),
    figure(await gzippedSize(client, CALLS.slice(0, 1))),
  ])
}

// The rivals' files are checked in full, so this gives the figure with ours checked too.
for (const name of readdirSync(join(folder, 'specfetch'))) {
  const file = join(folder, 'specfetch', name)
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^\/\/ @ts-nocheck.*/m, ''))
}
const { specfetch: inFull } = compare(['specfetch'], typeCheck)
const label = 'specfetch, without `@ts-nocheck`'
rows.push([label, ...usage(inFull), ratio(inFull.seconds, fasterRival), '', ''])

printTable(
  [
    `An app of ${CALLS.length} calls`,
    '`tsc`, CPU s',
    'Memory, MB',
    'Against the faster rival',
    'Gzipped, B',
    'One call, gzipped, B',
  ],
  rows,
)
for (const fault of faultsOfRivals) console.log(`\nIn generated code: ${fault}`)
