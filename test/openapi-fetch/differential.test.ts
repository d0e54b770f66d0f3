import fc from 'fast-check'
import * as theirs from 'openapi-fetch'
import * as ours from 'specfetch/openapi-fetch'
import { expect, test } from 'vitest'
import { helperInput, scenario } from './arbitraries'
import { observe } from './observe'

const runs = (numRuns) => ({ seed: 17, numRuns })

test('it exports the same values', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort())
})

test('requests, hook traces and results are those of openapi-fetch', async () => {
  const endings = new Set()
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const expected = await observe(theirs, given)
      expect(await observe(ours, given)).toEqual(expected)
      endings.add(expected.outcome.keys?.[0] ?? expected.outcome.rejected.split(':')[0])
    }),
    runs(1000),
  )
  // The scenarios reach every way in which a call can end.
  expect([...endings]).toEqual(
    expect.arrayContaining([
      'data',
      'error',
      'the very error',
      'SyntaxError',
      'RangeError',
      'Error',
    ]),
  )
}, 60_000)

test('they still are with a wrapper on the fetcher', async () => {
  const wrap = (client) => client.fetcher.use((url, init, next) => next(url, init))
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      expect(await observe(ours, given, wrap)).toEqual(await observe(theirs, given))
    }),
    runs(1000),
  )
}, 60_000)

test('the helpers give the same text', () => {
  function callEach(library, { name, value, layout, styles, headers }) {
    const calls = [
      () => library.serializePrimitiveParam(name, value, layout),
      () => library.serializeArrayParam(name, value, layout),
      () => library.serializeObjectParam(name, value, layout),
      () => library.createQuerySerializer(styles)({ [name]: value, last: 1 }),
      () => library.defaultPathSerializer('/{a}/{.a}/{;a}/{a*}/{.a*}/{;a*}/{b}', { a: value }),
      () => library.defaultBodySerializer(value),
      () => library.removeTrailingSlash(`${value}`),
      () => [...library.mergeHeaders(...headers)],
      () =>
        library.createFinalURL('/{a}', {
          baseUrl: '/v1',
          params: { path: { a: value }, query: { [name]: value } },
          querySerializer: library.createQuerySerializer(styles),
          pathSerializer: library.defaultPathSerializer,
        }),
    ]
    return calls.map((call) => {
      try {
        return call()
      } catch (error) {
        return { thrown: error.name }
      }
    })
  }
  fc.assert(
    fc.property(helperInput, (input) => {
      expect(callEach(ours, input)).toEqual(callEach(theirs, input))
    }),
    runs(1000),
  )
})
