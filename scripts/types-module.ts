/**
 * The modules that need TypeScript. Each is built once, as a CommonJS file that the ESM and the
 * CommonJS generator share, beside a file with just the part of TypeScript that it uses.
 */
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Options } from 'tsup'
import { shakenTypeScript } from './shake-typescript'

export type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number]

export interface SharedModule {
  name: string
  source: string
}

export const TYPES_MODULES: (SharedModule & { specifier: RegExp })[] = [
  {
    name: 'openapi-typescript',
    source: 'src/generate/emit/openapi-typescript/render.ts',
    specifier: /^\..*\/openapi-typescript\/render$/,
  },
  // It needs the type checker, and only a config file in TypeScript has to wait for that.
  { name: 'transpile', source: 'src/generate/config/transpile.ts', specifier: /^\.\/transpile$/ },
]

/** Tests make the same swap, so that they run what is shipped. */
export const REF_UTILS_ALIAS = {
  find: /^@redocly\/openapi-core\/lib\/ref-utils\.js$/,
  replacement: resolve('src/generate/emit/openapi-typescript/ref-utils.ts'),
}

/** For the main build: import the shared files, and do not bundle their sources again. */
export const importTypesModules: EsbuildPlugin = {
  name: 'import-types-modules',
  setup(build) {
    for (const { name, specifier } of TYPES_MODULES) {
      build.onResolve({ filter: specifier }, () => ({ path: `./${name}.cjs`, external: true }))
    }
  },
}

/**
 * For a shared file: leave out what only openapi-typescript's own loader uses, and write TypeScript
 * apart. Node scans all of a CommonJS file that an ES module imports, but not what that requires.
 */
export const bundleTypesModule = ({ name }: SharedModule): EsbuildPlugin => ({
  name: 'bundle-types-module',
  setup(build) {
    build.onResolve({ filter: REF_UTILS_ALIAS.find }, () => ({ path: REF_UTILS_ALIAS.replacement }))
    build.onResolve({ filter: /^(@redocly\/openapi-core|parse-json)$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    }))

    const compiler = `./${name}.compiler.cjs`
    build.onResolve({ filter: /\.compiler\.cjs$/ }, ({ path }) => ({ path, external: true }))
    build.onLoad({ filter: /[\\/]typescript[\\/]lib[\\/]typescript\.js$/ }, () => ({
      contents: `export default require('${compiler}')`,
    }))
    build.onEnd(async ({ metafile }) => {
      const { outdir = '.' } = build.initialOptions
      const inputs = Object.keys(metafile?.inputs ?? {}).filter(
        (path) => !/typescript\.js$/.test(path),
      )
      const sources = await Promise.all(inputs.map((path) => readFile(path, 'utf8')))
      const { code } = await build.esbuild.transform(shakenTypeScript(sources), {
        format: 'cjs',
        minify: true,
      })
      await mkdir(outdir, { recursive: true })
      await writeFile(join(outdir, compiler), code)
    })
  },
})
