import { expect, test } from 'vitest'
import { bundle } from '../support/bundle'

// This stops the core from growing. Lower it when the core shrinks.
const CEILING = 7500

test('a client with one operation stays under its ceiling, and holds only the core', async () => {
  const { gzipped, files } = await bundle(`
    import { Fetcher } from 'specfetch'
    export const op = Fetcher.for({ baseUrl: '/' }).path('/pets/{id}').method('get').create()`)
  expect(gzipped).toBeLessThanOrEqual(CEILING)
  const core = /^(<stdin>|src\/core\/(client|request|pipeline|response|errors|media-types))/
  expect(files.filter((file) => !core.test(file))).toEqual([])
})
