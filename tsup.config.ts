import { defineConfig } from 'tsup'
import { dropBareChunkImports } from './scripts/bare-chunk-imports'
import { ENTRIES } from './scripts/entries'
import { licenceNotices } from './scripts/licence-notices'
import { bundleSwaggerModule, importSwaggerModule, SWAGGER_MODULE } from './scripts/swagger-module'
import { bundleTypesModule, importTypesModule, TYPES_MODULE } from './scripts/types-module'

const notices = licenceNotices('dist/THIRD-PARTY-NOTICES.txt')

export default defineConfig([
  {
    entry: { ...ENTRIES, cli: 'src/cli/index.ts' },
    format: ['esm', 'cjs'],
    dts: { entry: ENTRIES },
    // Without shared chunks each CommonJS entry has its own error classes, and instanceof fails.
    splitting: true,
    // The builds run at once, so this one must not remove the others' output.
    clean: [`!${TYPES_MODULE.name}.cjs`, `!${SWAGGER_MODULE.name}.cjs`],
    removeNodeProtocol: false,
    esbuildPlugins: [importTypesModule, importSwaggerModule, notices],
    plugins: [dropBareChunkImports],
  },
  {
    entry: { [TYPES_MODULE.name]: TYPES_MODULE.source },
    format: 'cjs',
    minify: true,
    removeNodeProtocol: false,
    esbuildPlugins: [bundleTypesModule, notices],
  },
  {
    entry: { [SWAGGER_MODULE.name]: SWAGGER_MODULE.source },
    format: 'cjs',
    minify: true,
    removeNodeProtocol: false,
    esbuildPlugins: [bundleSwaggerModule, notices],
  },
])
