import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root } from './compile'

/** The first snippet under a heading of the manual. */
export function recipeText(page: string, heading: string) {
  const section = readFileSync(join(root, 'docs', page), 'utf8').split(`## ${heading}\n`)[1]
  return section.split(/```(?:ts)?\n/)[1]
}

/** Runs that snippet with `client` as its `./api/index.js`, and gives its exports. */
export function importRecipe(
  page: string,
  heading: string,
  client = join(root, 'fixtures/hints/format-1/index.ts'),
) {
  const snippet = recipeText(page, heading).replace(/'\.\/api\/(\w+)\.js'/g, (_, name) =>
    JSON.stringify(join(dirname(client), `${name}.ts`)),
  )
  // Inside the repository, so that the snippet finds its packages.
  mkdirSync(join(root, '.tmp'), { recursive: true })
  const folder = mkdtempSync(join(root, '.tmp/recipe-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'recipe.ts'), snippet)
  return import(join(folder, 'recipe.ts'))
}
