import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generated } from '../generate/support'
import { compile, root } from '../support/compile'
import { blocksOf, pages } from './pages'

// JavaScript is held to the same check, so that no label exempts a snippet.
const SCRIPT = /^([cm]?[jt]sx?|typescript|javascript)$/i

const MISTAKE = {
  page: 'mistake.md',
  line: 10,
  language: 'ts',
  code: `import { getPet } from './api/index.js'\nawait getPet({ path: { petId: 'seven' } })`,
}

test('every snippet of the manual compiles as a module of its own', async () => {
  const snippets = pages.flatMap(blocksOf).filter(({ language }) => SCRIPT.test(language))
  expect(snippets.length).toBeGreaterThan(0)

  const { files: client } = await generated(join(root, 'fixtures/docs/openapi.yaml'), {
    validators: true,
    mocks: true,
  })
  const files = {
    'sveltekit.d.ts': readFileSync(join(root, 'fixtures/docs/sveltekit.d.ts'), 'utf8'),
  }
  for (const [name, text] of Object.entries(client)) files[`api/${name}`] = text
  // Each stands beside `api`, and is padded so that the compiler counts the page's own lines.
  for (const { page, line, language, code } of [...snippets, MISTAKE]) {
    const extension = language.endsWith('x') ? 'tsx' : 'ts'
    files[`${page.replaceAll('/', '+')}@${line}.${extension}`] =
      `${'\n'.repeat(line)}${code}\nexport {}`
  }

  const { errors } = compile(files, { jsx: ts.JsxEmit.ReactJSX, types: ['node'] })
  const located = errors.map((error) =>
    error.replace(/^(\S+)@\d+\.tsx?/, (_, page) => page.replaceAll('+', '/')),
  )
  // The planted mistake shows that the client has its types, and that a failure names its line.
  expect(located).toEqual([
    expect.stringMatching(/^mistake\.md:12 .*Type 'string' is not assignable to type 'number'\.$/s),
  ])
}, 120_000)
