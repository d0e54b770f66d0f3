import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { folderWith } from '../generate/support'
import { root } from '../support/compile'
import { brokenLinks, linksOf } from './links'
import { manualIn, pages } from './pages'

test('every relative link and anchor in the manual resolves', () => {
  expect(brokenLinks(root, pages)).toEqual([])
})

test('a link to a missing file or heading, or out of the folder, is found', () => {
  const folder = folderWith({ 'a.md': '# Top\n[1](#top) [2](#end)\n[3](b.md) [4](..)' })
  expect(brokenLinks(folder, ['a.md'])).toEqual(['a.md:2 #end', 'a.md:3 b.md', 'a.md:3 ..'])
})

test('the manual links only to what the package holds', () => {
  const packed = ['README.md', 'LICENSE', ...manifest.files]
  const outside = manualIn(root)
    .flatMap((page) => linksOf(root, page))
    .filter(({ file }) => !packed.includes(file.split('/')[0]))
  expect(outside.map(({ label }) => label)).toEqual([])
})

test('the index lists every page of the manual', () => {
  const index = 'docs/README.md'
  const listed = linksOf(root, index).map(({ file }) => file)
  expect(['README.md', index, ...listed].sort()).toEqual(manualIn(root).sort())
})
