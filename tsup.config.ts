import { defineConfig, type Options } from 'tsup'
import { dropBareChunkImports } from './scripts/bare-chunk-imports'
import { ENTRIES } from './scripts/entries'
import { licenceNotices } from './scripts/licence-notices'
import { bundleSwaggerModule, importSwaggerModule, SWAGGER_MODULE } from './scripts/swagger-module'
import {
  bundleTypesModule,
  type EsbuildPlugin,
  importTypesModules,
  type SharedModule,
  TYPES_MODULES,
} from './scripts/types-module'

const notices = licenceNotices('dist/THIRD-PARTY-NOTICES.txt')

/** One CommonJS file, for the ESM and the CommonJS generator alike. */
const sharedFile = ({ name, source }: SharedModule, plugin: EsbuildPlugin): Options => ({
  entry: { [name]: source },
  format: 'cjs',
  minify: true,
  removeNodeProtocol: false,
  esbuildPlugins: [plugin, notices],
})

export default defineConfig([
  {
    entry: { ...ENTRIES, cli: 'src/cli/index.ts' },
    format: ['esm', 'cjs'],
    dts: { entry: ENTRIES },
    // Without shared chunks each CommonJS entry has its own error classes, and instanceof fails.
    splitting: true,
    // The builds run at once, so this one must not remove the others' output.
    clean: [...TYPES_MODULES, SWAGGER_MODULE].map(({ name }) => `!${name}*.cjs`),
    removeNodeProtocol: false,
    esbuildPlugins: [importTypesModules, importSwaggerModule, notices],
    plugins: [dropBareChunkImports],
  },
  ...TYPES_MODULES.map((module) => sharedFile(module, bundleTypesModule(module))),
  sharedFile(SWAGGER_MODULE, bundleSwaggerModule),
])
