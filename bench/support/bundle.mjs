import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** A module as an application would ship it, with its size minified and gzipped. */
export function bundle(contents, resolveDir, external = []) {
  const [file] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    write: false,
    // Warnings about the bare imports between our chunks, which are rightly dropped.
    logOverride: { 'ignored-bare-import': 'silent' },
  }).outputFiles
  const gzipped = gzipSync(file.contents, { level: 9 }).length
  return { text: file.text, minified: file.contents.length, gzipped }
}

/** Writes a bundle to `file`, and gives its exports. */
export function load({ text }, file) {
  writeFileSync(file, text)
  return import(pathToFileURL(file).href)
}
