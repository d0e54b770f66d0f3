import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { root } from '../support/compile'

/** The README and the pages under `docs`, in the repository or in an installed package. */
export const manualIn = (folder: string) => [
  'README.md',
  ...readdirSync(join(folder, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
]

/** The manual and the examples' pages, as paths from the repository's top folder. */
export const pages = [
  ...manualIn(root),
  ...readdirSync(join(root, 'examples'))
    .map((name) => `examples/${name}/README.md`)
    .filter((page) => existsSync(join(root, page))),
]

const FENCED = /^ *(`{3,}|~{3,}) *(\w*).*\n([\s\S]*?)^ *\1 *$/gm

export const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length

/** A page's fenced blocks. `line` is that of the opening fence. */
export function blocksOf(page: string) {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(FENCED)].map(({ 2: language, 3: code, index }) => ({
    page,
    line: lineAt(text, index),
    language,
    code,
  }))
}

/** A file with its fenced blocks blanked, so that every other line keeps its number. */
export const proseOf = (file: string) =>
  readFileSync(file, 'utf8').replace(FENCED, (block) => block.replace(/.+/g, ''))
