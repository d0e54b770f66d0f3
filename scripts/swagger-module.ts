/** swagger2openapi expects `require`, so it too is built as one shared CommonJS file. */
import { readFile } from 'node:fs/promises'
import type { EsbuildPlugin } from './types-module'

export const SWAGGER_MODULE = {
  name: 'swagger2openapi',
  source: 'src/generate/document/upgrade/swagger/swagger2openapi.ts',
}

/** For the main build: import the shared file, and do not bundle its source again. */
export const importSwaggerModule: EsbuildPlugin = {
  name: 'import-swagger-module',
  setup(build) {
    build.onResolve({ filter: /^\.\/swagger2openapi$/ }, () => ({
      path: `./${SWAGGER_MODULE.name}.cjs`,
      external: true,
    }))
  },
}

/**
 * The converter adds `toCamelCase` to every string. It uses that only to name shared request
 * bodies, which we have it not make, so the method and its calls can both go.
 */
const STRING_ADDITION = [
  { file: /oas-kit-common[\\/]index\.js$/, code: 'String.prototype.toCamelCase = ' },
  { file: /swagger2openapi[\\/]index\.js$/, code: '.toCamelCase()' },
]

/** For the shared file: leave out that addition, and the means to read a file or a URL. */
export const bundleSwaggerModule: EsbuildPlugin = {
  name: 'bundle-swagger-module',
  setup(build) {
    for (const { file, code } of STRING_ADDITION) {
      build.onLoad({ filter: file }, async ({ path }) => {
        const source = await readFile(path, 'utf8')
        if (!source.includes(code)) throw new Error(`${path} does not hold "${code}".`)
        return { contents: source.replaceAll(code, '') }
      })
    }
    const namespace = 'left-out'
    build.onResolve({ filter: /^(fs|node-fetch-h2|oas-resolver|yaml)$/ }, ({ path }) => ({
      path,
      namespace,
    }))
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({
      // The converter always calls this, and with `resolve: false` it does nothing.
      contents: path === 'oas-resolver' ? 'exports.optionalResolve = async () => {}' : '',
    }))
  },
}
