import { existsSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { checkDocument, type Outcome } from './check'
import { listDocuments, type Source } from './documents'
import { printMocks } from './mocks/report'
import { createProject, type Setup } from './project'
import { failuresOf, printSummary } from './report'
import { type Group, readGroups } from './suite/groups'
import { runSuite } from './suite/run'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: 'string', default: fileURLToPath(new URL('../..', import.meta.url)) },
    suite: { type: 'string', multiple: true, default: [] },
    'skip-compile': { type: 'boolean', default: false },
    'mocks-only': { type: 'boolean', default: false },
    seed: { type: 'string', default: '0' },
    keep: { type: 'boolean', default: false },
  },
})

function stop(message: string): never {
  console.error(message)
  process.exit(2)
}

/** npm runs a script at the top of the package, wherever the path was typed. */
const fromCaller = (path: string): string =>
  [resolve(process.env.INIT_CWD ?? '', path)].find(existsSync) ?? resolve(path)

/** No document's name holds a slash or ends in `.json`. */
const isPath = (text: string): boolean => /[\\/]|\.json$/.test(text)

function readSuites(paths: string[]): Group[] {
  try {
    return paths.map(fromCaller).flatMap(readGroups)
  } catch (error) {
    return stop(`Cannot run the suite: ${(error as Error).message}`)
  }
}

async function runDocuments(sources: Source[], setup: Setup): Promise<void> {
  const outcomes: Outcome[] = []
  for (const source of sources) {
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${outcomes.length}/${sources.length}\r`)
    const outcome = await checkDocument(source, setup)
    outcomes.push(outcome)
    for (const failure of failuresOf(outcome)) {
      console.log(failure)
      process.exitCode = 1
    }
  }
  if (!setup.isMocksOnly) printSummary(outcomes)
  printMocks(outcomes)
}

const groups = readSuites([...values.suite, ...positionals.filter(isPath)])
const names = positionals.filter((text) => !isPath(text))
const isSuiteAlone = groups.length > 0 && names.length === 0
const sources = isSuiteAlone ? [] : listDocuments(names)
if (!isSuiteAlone && sources.length === 0) stop(`No document's name holds ${names.join(' or ')}.`)

const built = resolve(values.package)
const { generate } = await import(pathToFileURL(join(built, 'dist/generate.js')).href)
const setup = {
  generate,
  project: createProject(built),
  compiles: !values['skip-compile'],
  isMocksOnly: values['mocks-only'],
  seed: values.seed,
}
try {
  if (groups.length > 0 && !(await runSuite(groups, setup))) process.exitCode = 1
  if (sources.length > 0) await runDocuments(sources, setup)
} finally {
  if (values.keep) console.log(`The clients are in ${setup.project}`)
  else rmSync(setup.project, { recursive: true })
}
