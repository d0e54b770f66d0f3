import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { checkDocument, type Outcome } from './check'
import { listDocuments } from './documents'
import { failuresOf, printSummary } from './report'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: 'string', default: fileURLToPath(new URL('../..', import.meta.url)) },
    'skip-compile': { type: 'boolean', default: false },
    keep: { type: 'boolean', default: false },
  },
})

function createProject(built: string): string {
  const project = mkdtempSync(join(tmpdir(), 'specfetch-corpus-'))
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  mkdirSync(join(project, 'node_modules'))
  symlinkSync(built, join(project, 'node_modules/specfetch'), 'junction')
  return project
}

const sources = listDocuments(positionals)
if (sources.length === 0) {
  console.error(`No document's name holds ${positionals.join(' or ')}.`)
  process.exit(2)
}

const built = resolve(values.package)
const { generate } = await import(pathToFileURL(join(built, 'dist/generate.js')).href)
const setup = { generate, project: createProject(built), compiles: !values['skip-compile'] }
const outcomes: Outcome[] = []
try {
  for (const source of sources) {
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${outcomes.length}/${sources.length}\r`)
    const outcome = await checkDocument(source, setup)
    outcomes.push(outcome)
    for (const failure of failuresOf(outcome)) {
      console.log(failure)
      process.exitCode = 1
    }
  }
  printSummary(outcomes)
} finally {
  if (values.keep) console.log(`The clients are in ${setup.project}`)
  else rmSync(setup.project, { recursive: true })
}
