// The programs that the type and editor benchmarks compile: the same calls, written for each client.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { GITHUB } from './generators.mjs'
import { projectWith, root } from './project.mjs'

const document = JSON.parse(readFileSync(GITHUB, 'utf8'))

/** A temporary project with GitHub's types twice: plain in `plain.d.ts`, and generated in `api/`. */
export function createProject() {
  const folder = projectWith('openapi-fetch')
  const run = (script, ...args) =>
    execFileSync(process.execPath, [join(root, script), ...args], { cwd: folder, stdio: 'pipe' })
  run('node_modules/openapi-typescript/bin/cli.js', GITHUB, '-o', 'plain.d.ts')
  run('dist/cli.js', 'generate', GITHUB, '-o', 'api')
  return folder
}

const resolve = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], document)
    : node

// Bodies and composed values are passed as `never`, which every client accepts.
function sample(schema) {
  const { type, enum: choices } = resolve(schema)
  if (choices) return JSON.stringify(choices[0])
  return { string: "'a'", integer: '1', number: '1', boolean: 'true' }[type] ?? 'anything'
}

function parametersOf(operation) {
  const groups = {}
  for (const parameter of (operation.parameters ?? []).map(resolve)) {
    if (!parameter.required) continue
    groups[parameter.in] ??= []
    groups[parameter.in].push(`'${parameter.name}': ${sample(parameter.schema)}`)
  }
  return Object.entries(groups).map(([location, values]) => `${location}: { ${values.join(', ')} }`)
}

const operations = Object.entries(document.paths).flatMap(([path, item]) =>
  ['get', 'post', 'put', 'patch', 'delete']
    .filter((method) => item[method])
    .map((method) => ({
      path,
      method,
      id: item[method].operationId,
      parameters: parametersOf(item[method]),
      body: item[method].requestBody?.required ? ['body: anything'] : [],
    })),
)

/** One operation is "get an issue". More are spread evenly over the document. */
function pick(count) {
  if (count === 1) return operations.filter(({ id }) => id === 'issues/get')
  return Array.from(
    { length: count },
    (_, index) => operations[Math.floor((index * operations.length) / count)],
  )
}

const grouped = ({ parameters, body }) => `{ ${[...parameters, ...body].join(', ')} }`
const send = (op) => `client.path('${op.path}').method('${op.method}').send(${grouped(op)})`
const exportName = (id) => id.replace(/[^a-z\d]+(.)/gi, (_, letter) => letter.toUpperCase())

const withVerbs = (library) => ({
  setup: `import createClient from '${library}'
import type { paths } from './plain.js'
const client = createClient<paths>()`,
  call: ({ path, method, parameters, body }) =>
    `client.${method.toUpperCase()}('${path}', { ${[`params: { ${parameters.join(', ')} }`, ...body].join(', ')} })`,
})

export const clients = {
  specfetch: {
    setup: `import { Fetcher } from 'specfetch'
import type { paths } from './plain.js'
const client = Fetcher.for<paths>()`,
    call: send,
  },
  'openapi-fetch': withVerbs('openapi-fetch'),
  'specfetch/openapi-fetch': withVerbs('specfetch/openapi-fetch'),
  'specfetch, generated client': {
    setup: "import { fetcher as client } from './api/index.js'",
    call: send,
  },
  'specfetch, generated operations': {
    setup: "import * as api from './api/index.js'",
    call: (op) => `api.${exportName(op.id)}.safe(${grouped(op)})`,
  },
}

/** A module that awaits `count` operations and reads each one's data. */
export function program({ setup, call }, count) {
  const calls = pick(count).map(
    (op, index) => `export const data${index} = (await ${call(op)}).data`,
  )
  return [setup, 'declare const anything: never', ...calls, ''].join('\n')
}
