import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { lineAt, proseOf } from './pages'

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm

/** A page's relative links. `page` and each link's `file` are paths from `folder`. */
export function linksOf(folder: string, page: string) {
  const text = proseOf(join(folder, page)).replace(/`[^`\n]*`/g, '')
  return [...text.matchAll(LINK)]
    .map((match) => ({ line: lineAt(text, match.index), target: match[1] ?? match[2] }))
    .filter(({ target }) => !URL.canParse(target))
    .map(({ line, target }) => {
      const [path, anchor] = decodeURI(target).split('#')
      const file = path ? posix.join(posix.dirname(page), path) : page
      return { label: `${page}:${line} ${target}`, file, anchor }
    })
}

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ +(.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

/** The links of these pages that lead to no file or heading inside `folder`. */
export function brokenLinks(folder: string, pages: string[]) {
  const resolves = ({ file, anchor }: ReturnType<typeof linksOf>[number]) =>
    !file.startsWith('..') &&
    existsSync(join(folder, file)) &&
    (!anchor || anchorsOf(join(folder, file)).includes(anchor))

  return pages
    .flatMap((page) => linksOf(folder, page))
    .filter((link) => !resolves(link))
    .map(({ label }) => label)
}
