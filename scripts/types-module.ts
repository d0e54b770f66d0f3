/**
 * openapi-typescript and its TypeScript weigh 4 MB and expect `require`. They are built once, as
 * one CommonJS file that the ESM and the CommonJS generator share.
 */
import { resolve } from 'node:path'
import type { Options } from 'tsup'

export type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number]

export const TYPES_MODULE = {
  name: 'openapi-typescript',
  source: 'src/generate/bundled-typescript.ts',
}

/** Tests make the same swap, so that they run what is shipped. */
export const REF_UTILS_ALIAS = {
  find: /^@redocly\/openapi-core\/lib\/ref-utils\.js$/,
  replacement: resolve('src/generate/emit/openapi-typescript/ref-utils.ts'),
}

/** For the main build: import the shared file, and do not bundle its source again. */
export const importTypesModule: EsbuildPlugin = {
  name: 'import-types-module',
  setup(build) {
    build.onResolve({ filter: /^\..*\/(openapi-typescript\/render|transpile)$/ }, () => ({
      path: `./${TYPES_MODULE.name}.cjs`,
      external: true,
    }))
  },
}

/** For the shared file: leave out what only openapi-typescript's own loader uses. */
export const bundleTypesModule: EsbuildPlugin = {
  name: 'bundle-types-module',
  setup(build) {
    build.onResolve({ filter: REF_UTILS_ALIAS.find }, () => ({ path: REF_UTILS_ALIAS.replacement }))
    build.onResolve(
      { filter: /^(@redocly\/openapi-core|parse-json|source-map-support)$/ },
      ({ path }) => ({ path, external: true, sideEffects: false }),
    )
  },
}
