import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { attempt, run } from './support/run'

const clone = join(inject('scratch'), 'clone')

// What a clone would hold once the work tree is committed: no node_modules and no dist.
beforeAll(async () => {
  const files = await run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(clone, file))
})

test('npm start works alone on a fresh clone', async () => {
  const output = await run(clone, 'npm', 'start')
  expect(output).toContain('[log] GET /api/pets/1 200\n  Miso is a cat')
  expect(output).toContain('[log] GET /api/pets/99 404\n  no pet has the id 99')
  expect(output).toContain('the server got miso.png (2048 bytes), "Asleep"')
  expect(output).toContain('[log] GET /api/pets/1 no reply\n  status 0')
})

test('npm start generates for a path that is relative to where it is typed', async () => {
  await run(join(clone, 'fixtures/generate'), 'npm', 'start', '--', 'notes.yaml')
  expect(existsSync(join(clone, 'examples/quickstart/your-api/client.ts'))).toBe(true)
})

test('npm start fails with the cause when the document is missing', async () => {
  const { code, stderr } = await attempt(clone, 'npm', 'start', '--', 'missing.yaml')
  expect(code).toBe(1)
  expect(stderr).toContain('error: Cannot read missing.yaml: no such file.')
})
