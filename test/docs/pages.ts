import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { root } from '../support/compile'

const namesIn = (folder: string, recursive = false) =>
  readdirSync(join(root, folder), { recursive, encoding: 'utf8' })

/** Every page of the manual, as a path from the repository's top folder. */
export const pages = [
  'README.md',
  ...namesIn('docs', true).map((name) => `docs/${name.replaceAll(sep, '/')}`),
  ...namesIn('examples').map((name) => `examples/${name}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)))

const FENCED = /^ *(`{3,}|~{3,}) *(\w*).*\n([\s\S]*?)^ *\1 *$/gm

const read = (page: string) => readFileSync(join(root, page), 'utf8')

export const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length

/** A page's fenced blocks. `line` is that of the opening fence. */
export function blocksOf(page: string) {
  const text = read(page)
  return [...text.matchAll(FENCED)].map(({ 2: language, 3: code, index }) => ({
    page,
    line: lineAt(text, index),
    language,
    code,
  }))
}

/** A page with its fenced blocks blanked, so that every other line keeps its number. */
export const proseOf = (page: string) =>
  read(page).replace(FENCED, (block) => block.replace(/.+/g, ''))
