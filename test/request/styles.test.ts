import { RequestError, readHints } from 'specfetch'
import { describe, expect, test } from 'vitest'
import { connect, stubbed } from '../support/client'

const VALUES = ['', 'blue', ['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }]

// One column for each of VALUES. `null` is a cell that OpenAPI leaves undefined, or an empty path.
// biome-ignore format: a table
const STYLE_EXAMPLES = [
  ['path', 'matrix', false, null, ';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150'],
  ['path', 'matrix', true, null, ';color=blue', ';color=blue;color=black;color=brown', ';R=100;G=200;B=150'],
  ['path', 'label', false, null, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'],
  ['path', 'label', true, null, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'],
  ['path', 'simple', false, null, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['path', 'simple', true, null, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['header', 'simple', false, '', 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['header', 'simple', true, '', 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['query', 'form', false, 'color=', 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['query', 'form', true, 'color=', 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
  ['query', 'spaceDelimited', false, null, null, 'color=blue%20black%20brown', 'color=R%20100%20G%20200%20B%20150'],
  ['query', 'pipeDelimited', false, null, null, 'color=blue%7Cblack%7Cbrown', 'color=R%7C100%7CG%7C200%7CB%7C150'],
  ['query', 'deepObject', false, null, null, null, 'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150'],
  ['query', 'deepObject', true, null, null, null, 'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150'],
  ['cookie', 'form', false, 'color=', 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['cookie', 'form', true, 'color=', 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
  ['cookie', 'cookie', false, 'color=', 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['cookie', 'cookie', true, 'color=', 'color=blue', 'color=blue; color=black; color=brown', 'R=100; G=200; B=150'],
]

const ON_THE_WIRE = {
  path: ({ target }) => target.slice('/x/'.length),
  query: ({ target }) => target.slice('/x?'.length),
  header: ({ headers }) => headers.color,
  cookie: ({ headers }) => headers.cookie,
}

async function written(location, value, style?) {
  const { client, server } = await connect()
  await client
    .path(location === 'path' ? '/x/{color}' : '/x')
    .method('get')
    .styles({ [location]: { color: style } })
    .grouped()
    .create()({ [location]: { color: value } })
  return ON_THE_WIRE[location](server.last)
}

describe('the Style Examples table', () => {
  const cells = STYLE_EXAMPLES.flatMap(([location, style, explode, ...row]) =>
    row.map((text, column) => [location, style, explode, VALUES[column], text]),
  ).filter((cell) => cell[4] !== null)

  test.each(cells)('%s %s, explode %s: %j', async (location, style, explode, value, text) => {
    expect(await written(location, value, { style, explode })).toBe(text)
  })

  test.each(['simple', 'label', 'matrix'])('an empty %s path value is refused', async (style) => {
    await expect(written('path', '', { style })).rejects.toThrow(RequestError)
  })
})

test.each([
  ['query', [1, 2], 'color=1&color=2'],
  ['query', { a: 1 }, 'color%5Ba%5D=1'],
  ['query', [{ b: 1 }, { b: 2 }], 'color%5B0%5D%5Bb%5D=1&color%5B1%5D%5Bb%5D=2'],
  ['query', { a: { b: [7] } }, 'color%5Ba%5D%5Bb%5D%5B0%5D=7'],
  ['path', ['a,b', 'c'], 'a%2Cb,c'],
  ['header', ['a b', 'c/d'], 'a b,c/d'],
  ['cookie', 'a; b', 'color=a%3B%20b'],
])('with no style, a %s writes %j', async (location, value, text) => {
  expect(await written(location, value)).toBe(text)
})

test.each([
  ['query', ':/?@$,;=', 'color=:/?@$,;='],
  ['query', '&#+[]', 'color=%26%23%2B%5B%5D'],
  ['query', '%2F 100%', 'color=%2F%20100%25'],
  ['path', 'a:b@c/d?e#f', 'a:b@c%2Fd%3Fe%23f'],
])('allowReserved in a %s writes %j', async (location, value, text) => {
  expect(await written(location, value, { allowReserved: true })).toBe(text)
})

test('styles win over hints, which win over the default styles', () => {
  const pipes = { style: 'pipeDelimited' }
  const { client } = stubbed({
    baseUrl: '',
    querySerializer: { array: { style: 'form', explode: false } },
    hints: () => ({ styleOf: (_, name) => (name === 'c' ? undefined : pipes) }),
  })
  const plain = client.path('/x').method('get')
  const styled = plain.styles({ query: { a: { style: 'spaceDelimited' } } })
  const args = { a: [1, 2], b: [1, 2], c: [1, 2] }
  expect(styled.create().url(args)).toBe('/x?a=1%202&b=1%7C2&c=1,2')
  expect(plain.create().url(args)).toBe('/x?a=1%7C2&b=1%7C2&c=1,2')
})

test.each([
  [{}, 'f%5Ba%5D=1'],
  [{ style: 'form' }, 'a=1'],
  [{ explode: false }, 'f=a,1'],
])('with the hint %j, a default style for objects gives %s', (f, query) => {
  const { client } = stubbed({
    baseUrl: '',
    hints: readHints({ format: 1, operations: { 'get /x': { query: { f } } } }),
    querySerializer: { object: { style: 'deepObject' } },
  })
  const op = client.path('/x').method('get').create()
  expect(op.url({ f: { a: 1 } })).toBe(`/x?${query}`)
})
