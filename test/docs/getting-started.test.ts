import { join } from 'node:path'
import { generate } from 'specfetch/generate'
import { expect, test } from 'vitest'
import { folderWith } from '../generate/support'
import { importRecipe } from '../support/recipe'
import { blocksOf } from './pages'

const PAGE = 'guide/getting-started.md'

test("the first page's document gives a client that answers with no server", async () => {
  const { code: input } = blocksOf(`docs/${PAGE}`).find(({ language }) => language === 'yaml')
  const output = folderWith()
  const { warnings } = await generate({ input, output, mocks: true })
  expect(warnings).toEqual([])

  const { pet } = await importRecipe(PAGE, 'Try it with no server', join(output, 'index.ts'))
  expect(pet).toEqual({ id: 7, name: expect.any(String) })
}, 60_000)
