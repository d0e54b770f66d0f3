import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { serveNotes } from './support/notes-server'
import { emptyProject, type Project } from './support/project'

const COMPILERS = { '5.9': 'typescript5', '7': 'typescript7' }

const INSTALL = {
  npm: ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: [resolve('node_modules/.bin/pnpm'), 'install', '--prefer-offline'],
} as const

const MAIN = `
  import { ApiError } from 'specfetch'
  import { bearer, logger } from 'specfetch/middleware'
  import { fetcher, getNote } from './api/index.js'

  fetcher.use(
    bearer({ token: 'ann' }),
    logger({ log: ({ method, template, status }) => console.log(method, template, status) }),
  )

  async function main() {
    const { data } = await getNote({ path: { id: 1 } })
    console.log(data.text)

    const missing = await getNote.safe({ path: { id: 2 } })
    if (missing.status === 404) console.log(missing.data.reason, missing.error instanceof ApiError)
  }
  main()

  // @ts-expect-error The id is a number.
  export const mistake = () => getNote({ path: { id: 'one' } })`

const server = await serveNotes()
afterAll(server.close)

/** A repository with a commit of the work tree, so that what is tested need not be committed here. */
async function snapshot() {
  const { folder, run } = await emptyProject()
  const git = (...args: string[]) => run('git', '--git-dir=.', `--work-tree=${resolve()}`, ...args)
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await run('git', 'init', '--bare')
  await git('add', '--all')
  await git(...identity, 'commit', '--no-gpg-sign', '--no-verify', '--message=Snapshot')
  return { folder, commit: (await git('rev-parse', 'HEAD')).trim() }
}

const repository = await snapshot()
const gitUrl = `git+${pathToFileURL(repository.folder)}#${repository.commit}`

test('npm pack works alone on a fresh clone, and changes none of its files', async () => {
  const { run } = await emptyProject()
  await run('git', 'clone', repository.folder, '.')
  const [{ files }] = JSON.parse(await run('npm', 'pack', '--json'))
  expect(files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['dist/index.js', 'dist/index.d.ts', 'dist/cli.js', 'docs/README.md']),
  )
  expect(await run('git', 'status', '--porcelain')).toBe('')
}, 300_000)

describe.each([
  ['npm', 'the tarball'],
  ['pnpm', 'the tarball'],
  ['npm', 'git'],
  ['pnpm', 'git'],
] as const)('installed by %s from %s', (manager, source) => {
  let project: Project
  let printed: string

  beforeAll(async () => {
    const specfetch = source === 'git' ? gitUrl : `file:${inject('tarball')}`
    const devDependencies = { typescript5: 'npm:typescript@~5.9', typescript7: 'npm:typescript@^7' }
    project = await emptyProject()
    await project.write({
      'package.json': { private: true, dependencies: { specfetch }, devDependencies },
    })
    if (manager === 'pnpm') {
      await project.write({
        'pnpm-workspace.yaml': {
          storeDir: join(inject('scratch'), 'pnpm-store'),
          // pnpm builds a git dependency only when it is listed with its URL and commit.
          ...(source === 'git' && { onlyBuiltDependencies: [`specfetch@${specfetch}`] }),
        },
      })
    }
    const [command, ...args] = INSTALL[manager]
    const { code, stdout, stderr } = await project.attempt(command, ...args)
    printed = stdout + stderr
    expect(code, printed).toBe(0)
  })

  test('asks for no install script to be approved', () => {
    // From git, pnpm relays what the clone's own install says about our development tools.
    const own = printed.replace(/^.* npm-(install|run-prepack)[:$].*$/gm, '')
    expect(own).not.toMatch(/install.scripts|build scripts|prepare/i)

    // Not every version of npm warns, so the cause is checked too.
    const manifest = join(project.folder, 'node_modules/specfetch/package.json')
    const names = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).scripts)
    expect(names.filter((name) => /^((pre|post)?install|prepare)$/.test(name))).toEqual([])
  })

  describe.each(['module', 'commonjs'])('a project of type %s', (type) => {
    beforeAll(async () => {
      await project.write({
        [`${type}/package.json`]: { type },
        [`${type}/tsconfig.json`]: {
          compilerOptions: {
            // Under node16, CommonJS cannot fall back on the types of an ES module.
            module: 'node16',
            target: 'es2022',
            strict: true,
            declaration: true,
            rootDir: 'src',
          },
          include: ['src'],
        },
        [`${type}/src/main.ts`]: MAIN,
      })
      const document = `${server.origin}/openapi.yaml`
      await project.run(project.bin('specfetch'), 'generate', document, '-o', `${type}/src/api`)
    })

    test.each(Object.entries(COMPILERS))(
      'compiles with TypeScript %s and calls',
      async (version, compiler) => {
        const tsc = `node_modules/${compiler}/bin/tsc`
        const out = `${type}/out-${compiler}`
        expect(await project.run('node', tsc, '--version')).toContain(`Version ${version}.`)
        await project.run('node', tsc, '--project', type, '--outDir', out)

        expect((await project.run('node', `${out}/main.js`)).trim().split('\n')).toEqual([
          'GET /notes/{id} 200',
          '/v1/notes/1 for Bearer ann',
          'GET /notes/{id} 404',
          'unknown id true',
        ])
      },
    )
  })
})
