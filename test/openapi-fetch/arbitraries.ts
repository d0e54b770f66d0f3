import fc from 'fast-check'

// Everything that either client may be given, less the rows of the manual's table of fixes.

const some = (...values) => fc.constantFrom(...values)
const options = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
const recordOf = (key, value) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true })

const text = fc.string({ unit: some(...`ab1 !'()*&=+/?#[]%$,;:|.é😀`), maxLength: 4 })
const name = some('a', 'b', 'sort by', 'ids[]', 'é')
const scalar = fc.oneof(text, fc.integer({ min: -2, max: 9 }), fc.boolean())
const member = fc.oneof({ arbitrary: scalar, weight: 12 }, some(null, undefined), some({ x: 1 }))
const parameter = fc.oneof(
  scalar,
  some(null, undefined),
  fc.array(member, { maxLength: 3 }),
  recordOf(name, member),
)
const word = text.map((value) => `x${value}`)
const pathValue = fc.oneof(
  word,
  fc.nat(9),
  fc.array(word, { minLength: 1, maxLength: 3 }),
  fc.record({ a: word, b: scalar }, { noNullPrototype: true }),
)

const headerName = some('x-a', 'X-A', 'x-b', 'Accept', 'authorization')
const headers = fc.oneof(
  recordOf(headerName, some('one', '', 2, false, ['p', 'q'], [], null, undefined)),
  recordOf(headerName, some('one', 'two')).map((record) => new Headers(record)),
)

const styles = options({
  array: fc.record({
    style: some('form', 'spaceDelimited', 'pipeDelimited'),
    explode: fc.boolean(),
  }),
  object: fc.record({ style: some('form', 'deepObject'), explode: fc.boolean() }),
  allowReserved: fc.boolean(),
})

const shared = {
  headers,
  querySerializer: fc.oneof(
    styles,
    some((query) => `?keys=${Object.keys(query).length}`),
  ),
  pathSerializer: some(undefined, undefined, (url, values) => `${url}/${Object.keys(values)}`),
  bodySerializer: some(
    undefined,
    undefined,
    (body, given) => `${JSON.stringify(body)} ${[...given]}`,
    () => new Blob(['bytes']),
    () => undefined,
  ),
  credentials: some('include', 'omit', undefined),
  redirect: some('manual', 'error'),
  cache: some('no-store'),
  next: some({ revalidate: 5 }),
}

const rarely = (usual, ...others) =>
  fc.oneof({ arbitrary: some(...usual), weight: 6 }, some(...others))
const hooks = fc.array(
  options({
    onRequest: rarely(
      ['pass', 'same', 'edit', 'tag', 'replace', 'move'],
      'answer',
      'throw',
      'junk',
    ),
    onResponse: rarely(['pass', 'same', 'peek', 'replace'], 'throw', 'junk', 'consume'),
    onError: rarely(['pass', 'error', 'answer'], 'throw', 'junk'),
  }).filter((layer) => Object.keys(layer).length > 0),
  { maxLength: 3 },
)

const reply = fc.record({
  status: some(200, 200, 200, 201, 204, 205, 304, 404, 500),
  text: some('', '{"a":[1]}', '[]', '"s"', '0', 'null', 'plain', '{"broken', '<html>'),
  label: some(undefined, 'application/json', 'text/plain', 'text/html', 'image/png'),
  length: some('none', 'true', 'true', 'zero', 'zero, chunked'),
  fails: rarely([false], true),
})

const json = fc.oneof(fc.jsonValue({ maxDepth: 1 }), some(undefined))
const request = fc.oneof(
  fc.record({ method: some('get', 'head') }),
  fc.record({ method: some('post', 'put', 'patch', 'delete', 'options'), body: json }),
  fc.record({
    method: some('post'),
    body: recordOf(name, fc.oneof(scalar, some(null, ['p', 'q']))),
    label: some('application/x-www-form-urlencoded', 'application/merge-patch+json', null),
  }),
)

export const scenario = fc.record({
  client: options({ ...shared, requestInitExt: some({ agent: 1 }) }),
  baseUrl: some('http://api.test', 'http://api.test/', 'http://api.test/v1/'),
  clientHooks: hooks,
  callHooks: hooks,
  way: some('verb', 'request', 'path'),
  path: some(
    '/a',
    '/a/{id}',
    '/{id}/b/{other}.json',
    '/a/{.id}',
    '/a/{;id*}',
    '/{id*}/{.other*}/{;id}',
  ),
  pathValues: fc.record({ id: pathValue, other: pathValue }),
  params: options({ query: recordOf(name, parameter), header: headers, cookie: some({ c: 1 }) }),
  request,
  call: options({
    ...shared,
    baseUrl: some('', 'http://other.test/'),
    parseAs: some(undefined, 'json', 'text', 'blob', 'arrayBuffer', 'stream'),
  }),
  reply,
})

export const helperInput = fc.record({
  name,
  value: parameter,
  layout: options({
    style: some(
      'simple',
      'label',
      'matrix',
      'form',
      'deepObject',
      'spaceDelimited',
      'pipeDelimited',
    ),
    explode: fc.boolean(),
    allowReserved: fc.boolean(),
  }),
  styles,
  headers: fc.array(headers, { maxLength: 3 }),
})
