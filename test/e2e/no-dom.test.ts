import { mkdir, symlink } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { ENTRIES, specifierOf } from '../../scripts/entries'
import { SHELTER } from '../types/shelter'
import { createProject, type Project } from './support/project'

let project: Project

beforeAll(async () => {
  project = await createProject()
  // Only their declarations are read, so the repository's copies serve.
  for (const name of [...Object.keys(manifest.peerDependencies), '@types/node', '@types/react']) {
    const link = join(project.folder, 'node_modules', name)
    await mkdir(dirname(link), { recursive: true })
    await symlink(resolve('node_modules', name), link)
  }
  await project.write({
    'openapi.json': { openapi: '3.1.0', info: { title: '', version: '' }, ...SHELTER },
  })
})

describe.each(['module', 'commonjs'])('a Node project of type %s', (type) => {
  test('compiles every entry and a generated client with no DOM lib', async () => {
    await project.run(project.bin('specfetch'), 'generate', 'openapi.json', '-o', `${type}/api`)
    const imports = Object.keys(ENTRIES).map(
      (name, index) => `export type * as entry${index} from '${specifierOf(name)}'`,
    )
    await project.write({
      [`${type}/package.json`]: { type },
      [`${type}/tsconfig.json`]: {
        compilerOptions: {
          module: 'nodenext',
          lib: ['es2022'],
          types: ['node'],
          strict: true,
          skipLibCheck: false,
          noEmit: true,
        },
      },
      [`${type}/index.ts`]: `${imports.join('\n')}
        import { upload } from './api/index.js'
        upload({ body: { file: Buffer.from('a') } })
        // @ts-expect-error the DOM lib is absent
        export type Absent = BufferSource`,
    })
    const tsc = resolve('node_modules/typescript/bin/tsc')
    const { stdout } = await project.attempt('node', tsc, '-p', type, '--listFiles')
    expect(stdout).toContain('specfetch/dist/paginate.d.')
    // The frameworks that adapters import have their own needs.
    const ofOthers = /^[^(]*node_modules\/(?!specfetch\/)/
    const errors = stdout
      .split('\n')
      .filter((line) => /error TS/.test(line) && !ofOthers.test(line))
    expect(errors).toEqual([])
  })
})
