import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { recipeText } from '../support/recipe'
import { createProject, type Project } from './support/project'
import { freePort, start } from './support/start'

// Debian's packages are for the system's Python, which may not be the first on the path.
const PYTHON = process.env.BACKENDS_PYTHON || '/usr/bin/python3'
const source = (path: string) => resolve('test/e2e/backends', path)
const read = (path: string) => readFileSync(source(path), 'utf8')

const compilerOptions = {
  module: 'nodenext',
  target: 'es2022',
  types: ['node'],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
}

let project: Project

beforeAll(async () => {
  const { typescript, '@types/node': nodeTypes } = manifest.devDependencies
  project = await createProject({ typescript, '@types/node': nodeTypes })
})

/** Starts a server for this test, and gives its origin. */
async function serve(command: string[], env = {}) {
  const port = await freePort()
  onTestFinished(await start([...command, `${port}`], /running/, { cwd: project.folder, env }))
  return `http://127.0.0.1:${port}`
}

/** The casts, `any`s and `!`s in a program, any of which could hide a wrong type. */
function castsIn(node: ts.Node): string[] {
  const isAny = node.kind === ts.SyntaxKind.AnyKeyword
  if (isAny || ts.isAssertionExpression(node) || ts.isNonNullExpression(node))
    return [node.getText()]
  return node.getChildren().flatMap(castsIn)
}

/** Generates a client from a URL, then compiles and runs the backend's program, which has its own tests. */
async function check(backend: string, generate: string[], otherFiles = {}) {
  await project.run(project.bin('specfetch'), 'generate', ...generate, '-o', `${backend}/api`)
  const program = read(`${backend}/program.ts`)
  expect(castsIn(ts.createSourceFile('a.ts', program, ts.ScriptTarget.Latest, true))).toEqual([])
  const files = { ...otherFiles, 'program.ts': program, 'tsconfig.json': { compilerOptions } }
  for (const [name, text] of Object.entries(files)) {
    await project.write({ [`${backend}/${name}`]: text })
  }
  // The compiler writes its output even after errors, so one run reports both kinds of fault.
  const compiled = await project.attempt(project.bin('tsc'), '-p', backend)
  expect.soft(compiled).toEqual({ code: 0, stdout: '', stderr: '' })
  const report = await project.run('node', '--test-reporter=tap', `${backend}/program.js`)
  expect(report).toMatch(/^# pass [1-9]/m)
}

test('FastAPI', async () => {
  const origin = await serve([PYTHON, source('fastapi/server.py')])
  const flags = ['--names', 'short', '--multi-segment', 'file_path']
  await check('fastapi', [`${origin}/openapi.json`, ...flags])
})

test('Django REST framework', async () => {
  const origin = await serve([PYTHON, source('django/server.py')])
  await check('django', [`${origin}/schema/`], {
    'cookie-jar.ts': read('django/cookie-jar.ts'),
    'csrf-recipe.ts': recipeText('guide/recipes.md', 'Session cookies with CSRF'),
    'token-recipe.ts': recipeText('guide/recipes.md', 'A `Token` prefix'),
  })
})

test('NestJS', async () => {
  // Nest reads the types of parameters from metadata that only TypeScript's compiler writes.
  const { outputText } = ts.transpileModule(read('nest/server.ts'), {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  })
  await project.write({ 'nest-server.cjs': outputText })
  const origin = await serve(['node', 'nest-server.cjs'], {
    NODE_PATH: source('nest/node_modules'),
  })
  await check('nest', [`${origin}/api-json`, '--names', 'short'])
})
