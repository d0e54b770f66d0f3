import { appendFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { generate } from 'specfetch/generate'
import { expect, test, vi } from 'vitest'
import { applyChanges, planChanges } from '../../src/generate/write'
import { contentsOf, fixture, folderWith, generated } from './support'

vi.mock('node:fs/promises', { spy: true })

const input = fixture('notes.yaml')
const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort()

/** The output of an earlier run that had more files. */
async function earlierOutput(...names: string[]) {
  const output = join(folderWith(), 'api')
  const sources = Object.fromEntries(['index.ts', ...names].map((name) => [name, '']))
  await applyChanges(await planChanges(output, sources))
  return output
}

test('files of an earlier client go, with the folders that they leave empty', async () => {
  const output = await earlierOutput('pets/list/all.remote.ts')
  const stale = [join(output, 'pets/list/all.remote.ts')]
  expect((await generate({ input, output, dryRun: true })).removed).toEqual(stale)
  expect(listing(output)).toContain('pets')

  expect((await generate({ input, output })).removed).toEqual(stale)
  expect(listing(output)).toEqual(listing((await generated(input)).output))
})

test("a copy, a file taken over, a nested client and a neighbour's files all stay", async () => {
  const output = await earlierOutput('adopted.ts')
  cpSync(join(output, 'adopted.ts'), join(output, 'copy.ts'))
  cpSync(join(output, 'adopted.ts'), join(output, '../outside.ts'))
  appendFileSync(join(output, 'index.ts'), '// File: ../outside.ts\n')
  writeFileSync(join(output, 'adopted.ts'), 'export const mine = 1')
  await generate({ input, output: join(output, 'nested') })
  const before = listing(join(output, '..'))

  expect((await generate({ input, output })).removed).toEqual([])
  expect(listing(join(output, '..'))).toEqual(expect.arrayContaining(before))
})

test.each(['../a.ts', 'a\nb.ts'])('a file called %j is refused', async (name) => {
  await expect(planChanges(folderWith(), { [name]: '' })).rejects.toThrow('Cannot write a file')
})

test('a disk that fills up leaves the earlier client whole, and nothing else', async () => {
  const output = await earlierOutput('schema.ts', 'stale.ts')
  const before = contentsOf(output)
  vi.mocked(writeFile)
    .mockImplementationOnce(async (path, text) => writeFileSync(path as string, text as string))
    .mockImplementationOnce(async (path) => {
      writeFileSync(path as string, 'half of it')
      throw Object.assign(new Error('write'), { code: 'ENOSPC' })
    })
  await expect(generate({ input, output })).rejects.toThrow('the disk is full')
  expect(contentsOf(output)).toEqual(before)
})
