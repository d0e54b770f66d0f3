import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../support/compile'
import { lineAt, pages, proseOf } from './pages'

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm

function relativeLinksOf(page: string) {
  const text = proseOf(page).replace(/`[^`\n]*`/g, '')
  return [...text.matchAll(LINK)]
    .map((match) => ({ page, line: lineAt(text, match.index), target: match[1] ?? match[2] }))
    .filter(({ target }) => !URL.canParse(target))
}

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ +(.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function resolves(page: string, target: string) {
  const [path, anchor] = decodeURI(target).split('#')
  const file = path ? join(dirname(page), path) : page
  if (!existsSync(join(root, file))) return false
  return !anchor || anchorsOf(file).includes(anchor)
}

test('every relative link and anchor in the manual resolves', () => {
  const links = pages.flatMap(relativeLinksOf)
  expect(links.length).toBeGreaterThan(0)
  const broken = links.filter(({ page, target }) => !resolves(page, target))
  expect(broken.map(({ page, line, target }) => `${page}:${line} ${target}`)).toEqual([])
})

test('the index lists every page of the manual', () => {
  const index = 'docs/README.md'
  const listed = relativeLinksOf(index).map(({ target }) => `docs/${target}`)
  const manual = pages.filter((page) => page.startsWith('docs/') && page !== index)
  expect(listed.sort()).toEqual(manual.sort())
})
