// What each library adds to a browser bundle, and what each of our entries adds to that.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import manifest from '../package.json' with { type: 'json' }
import { bundle } from './support/bundle.mjs'
import { figure, printTable } from './support/figures.mjs'

const chained = (from) => `import { Fetcher } from '${from}'
  export const getPet = Fetcher.for().path('/pets/{id}').method('get').create()`

const withVerbs = (from) => `import createClient from '${from}'
  const client = createClient()
  export const getPet = (id) => client.GET('/pets/{id}', { params: { path: { id } } })`

const CORE = chained('../dist/index.js')

const LIBRARIES = {
  specfetch: CORE,
  'openapi-typescript-fetch': chained('openapi-typescript-fetch'),
  'specfetch/openapi-fetch': withVerbs('../dist/openapi-fetch.js'),
  'openapi-fetch': withVerbs('openapi-fetch'),
  ofetch: `import { ofetch } from 'ofetch'
    export const getPet = (id) => ofetch('/pets/' + id)`,
  ky: `import ky from 'ky'
    export const getPet = (id) => ky.get('/pets/' + id).json()`,
}

const entries = Object.keys(manifest.exports)
  .flatMap((key) => /^\.\/([\w-]+)$/.exec(key)?.[1] ?? [])
  .filter((name) => name !== 'generate')

// `export *` leaves out a default export.
function allOf(file) {
  const source = readFileSync(new URL(file, import.meta.url), 'utf8')
  const rest = /\bas default\b/.test(source) ? `export { default } from '${file}'` : ''
  return `export * from '${file}'\n${rest}`
}

const ADDITIONS = [
  ['Hints (`readHints`)', `export { readHints } from '../dist/index.js'`],
  ...entries.map((name) => [`\`specfetch/${name}\``, allOf(`../dist/${name}.js`)]),
]

function measure(contents) {
  const here = fileURLToPath(new URL('.', import.meta.url))
  // An application that uses an adapter has its framework already.
  const { minified, gzipped } = bundle(contents, here, Object.keys(manifest.peerDependencies))
  return [minified, gzipped]
}

printTable(
  ['One operation', 'Minified, B', 'Gzipped, B'],
  Object.entries(LIBRARIES).map(([name, source]) => [
    name,
    ...measure(source).map((bytes) => figure(bytes)),
  ]),
)
console.log()

const core = measure(CORE)
printTable(
  ['Added to the core', 'Minified, B', 'Gzipped, B'],
  ADDITIONS.map(([name, source]) => [
    name,
    ...measure(`${CORE}\n${source}`).map((bytes, at) => figure(bytes - core[at])),
  ]),
)
