// Language-service completion on GitHub's API. Every sample follows an edit, as a keystroke does,
// so the compiler starts with a new checker but keeps the files that it has parsed.
import { join } from 'node:path'
import ts from 'typescript'
import { figure, median, printTable, ratio } from './support/figures.mjs'
import { compilerOptions } from './support/project.mjs'
import { clients, createProject } from './support/type-programs.mjs'

const WARM_UP = 2
const ROUNDS = 9
const CURSOR = '|'
const PATH = '/repos/{owner}/{repo}/issues'

const places = [
  {
    name: 'the path',
    expected: PATH,
    ours: "client.path('|')",
    // Without its second argument, openapi-fetch offers no paths.
    theirs: "client.GET('|', {})",
  },
  {
    name: 'an argument',
    expected: 'milestone',
    ours: `client.path('${PATH}').method('get').send({ path: { owner: 'a', repo: 'b' }, query: { | } })`,
    theirs: `client.GET('${PATH}', { params: { path: { owner: 'a', repo: 'b' }, query: { | } } })`,
  },
]

const folder = createProject()
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder)
const registry = ts.createDocumentRegistry()

/** Gives a function that edits the file and times one completion at the cursor, in milliseconds. */
function openEditor(name, source, expected) {
  const file = join(folder, `${name}.ts`).replaceAll('\\', '/')
  let version = 0
  const read = (path) =>
    path === file ? `${source.replace(CURSOR, '')}\n// ${version}` : ts.sys.readFile(path)
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: (path) => (path === file ? `${version}` : '0'),
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
    },
    registry,
  )
  return () => {
    version++
    const start = performance.now()
    const completions = service.getCompletionsAtPosition(file, source.indexOf(CURSOR), {})
    const elapsed = performance.now() - start
    if (!completions?.entries.some((entry) => entry.name === expected)) {
      throw new Error(`${name} does not offer ${expected}.`)
    }
    return elapsed
  }
}

const rows = places.map(({ name, expected, ours, theirs }) => {
  const editors = [
    ['specfetch', ours],
    ['specfetch, generated client', ours],
    ['openapi-fetch', theirs],
  ].map(([client, call]) => ({
    complete: openEditor(`${client} in ${name}`, `${clients[client].setup}\n${call}`, expected),
    samples: [],
  }))
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    // Each takes its turn at going first, so none always inherits the same garbage.
    for (let turn = 0; turn < editors.length; turn++) {
      const { complete, samples } = editors[(round + turn) % editors.length]
      samples.push(complete())
    }
  }
  const [plain, generated, peer] = editors.map(({ samples }) => median(samples.slice(WARM_UP)))
  const cell = (time) => `${figure(time, 1)} (${ratio(time, peer)})`
  return [name, cell(plain), cell(generated), figure(peer, 1)]
})

printTable(['Completion (ms) in', 'specfetch', 'generated client', 'openapi-fetch'], rows)
