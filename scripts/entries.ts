import { existsSync } from 'node:fs'
import manifest from '../package.json' with { type: 'json' }

const subpaths = Object.keys(manifest.exports).flatMap(
  (key) => /^\.\/([\w-]+)$/.exec(key)?.[1] ?? [],
)

const sourceOf = (name: string): string =>
  existsSync(`src/${name}`) ? `src/${name}/index.ts` : `src/adapters/${name}/index.ts`

/** The source file of each entry under `exports` in package.json, by its name in dist/. */
export const ENTRIES: Record<string, string> = {
  index: 'src/index.ts',
  ...Object.fromEntries(subpaths.map((name) => [name, sourceOf(name)])),
}

export const specifierOf = (name: string): string =>
  name === 'index' ? 'specfetch' : `specfetch/${name}`
