import { readHints } from 'specfetch'
import { expect, test } from 'vitest'
import { documentWith, fileWith, generated } from '../generate/support'
import { bundle } from '../support/bundle'

test('what a whole API shares is said once', async () => {
  const post = {
    security: [{ token: [] }],
    parameters: [{ name: 'ids', in: 'query', explode: false, schema: { type: 'array' } }],
    requestBody: { content: { 'application/x-www-form-urlencoded': {} } },
  }
  const clientFor = async (count: number) => {
    const paths = Object.fromEntries(Array.from({ length: count }, (_, n) => [`/${n}`, { post }]))
    const { client } = await generated(fileWith(documentWith({ paths })))
    return /readHints\(\{.*?\n\}\)/s.exec(client)?.[0]
  }
  const hints = await clientFor(5)
  expect(hints).toContain('explode: false')
  expect(await clientFor(500)).toBe(hints)
})

test('the code that reads hints is bundled only for those who have them', async () => {
  const hintFiles = async (names: string) =>
    (await bundle(`export { ${names} } from 'specfetch'`)).files.filter((file) =>
      file.startsWith('src/core/hints/'),
    )
  expect(await hintFiles('Fetcher')).toEqual([])
  expect(await hintFiles('Fetcher, readHints')).toContain('src/core/hints/read.ts')
})

test('a format from a later release is refused by name', () => {
  expect(() => readHints({ format: 2 })).toThrow('format 2, which needs a newer specfetch')
})
