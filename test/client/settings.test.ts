import { expect, test } from 'vitest'
import { Fetcher } from '../../src'

const scopesOf = (client) => client.path('/a').method('get').create().settings().scopes

test('settings() lists the settings of each with(), outermost first', () => {
  const root = Fetcher.for({ baseUrl: 'http://api.test' })
  const outer = { init: { headers: { 'x-tenant': 'a' } } }
  const inner = { use: [] }
  const scopes = scopesOf(
    root
      .with({}, outer)
      .with({ query: { a: 1 } })
      .with(undefined, inner),
  )
  expect(scopes).toMatchObject([outer, {}, inner])
  expect(scopesOf(root)).toEqual([])
})
