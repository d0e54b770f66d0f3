import { resolve } from 'node:path'
import { configDefaults, defineConfig } from 'vitest/config'
import { ENTRIES, specifierOf } from './scripts/entries'
import { REF_UTILS_ALIAS } from './scripts/types-module'

export default defineConfig({
  resolve: {
    // Tests import the package by its public names, as users do.
    alias: [
      ...Object.entries(ENTRIES).map(([name, source]) => ({
        find: new RegExp(`^${specifierOf(name)}$`),
        replacement: resolve(source),
      })),
      REF_UTILS_ALIAS,
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, 'test/e2e/**'],
    // An alias reaches into a package only when that package is inlined.
    server: { deps: { inline: [/\/node_modules\/openapi-typescript\//] } },
    globalSetup: 'test/types/generate-fixtures.ts',
    testTimeout: 30_000,
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
  },
})
