import { expect } from 'vitest'

const BYTES = ['application/octet-stream', '\x00\xff\x80']
const FORM = 'application/x-www-form-urlencoded'
const PARTS = [
  ['tags', null, null, 'a'],
  ['tags', null, null, 'b'],
  ['file', 'a.png', 'image/png', '\x00\xff\x80'],
]

const PAGES = [
  '/list/a',
  '/list/a?page=2&cursor=a=b%',
  '/list/b?page=3',
  '/list/c/d?page=4',
  '/list?page=5',
  '/list/e?page=6',
  '/list/f?page=7',
]

/** The outcome of each case in suite.mjs and entries.mjs. */
export const expected = {
  'path and query styles':
    '/echo/a%2Fb%20%C3%A9/.x,y/;r=1;g=2?ids=1&ids=2&csv=a%2C,b&pipes=1%7C2&deep%5Br%5D=0',
  'header parameters': ['1,2', 'application/json'],
  'cookie parameters': 'a=1; b=c%20d',
  'flat arguments': ['PATCH', '/echo/7?dryRun=true', '{"name":"Rex"}'],
  hints: ['/echo?ids=1,2', FORM, 'name=Rex'],
  'refused arguments': ['RequestError', 'RequestError'],

  'JSON body': ['application/json', '{"id":18446744073709551616,"at":"1970-01-01T00:00:00.000Z"}'],
  'form body': [FORM, 'name=a%26%C3%A9&tags=1&tags=2'],
  'multipart body': PARTS,
  'multipart JSON part': [['pet', '', 'application/json', '{"id":7}']],
  'multipart unnamed bytes': [['file', 'blob', ...BYTES]],
  'bytes bodies': [BYTES, BYTES],
  'Blob body': BYTES,
  'platform forms': [[FORM, 'a=1'], [['a', null, null, '1']]],
  'stream body': BYTES,
  'no body': [null, ''],

  parsing: [{ a: 1 }, [1], 'café', 'undefined', 'undefined'],
  'binary replies': Array(2).fill([1, 255]),
  'stream reply': [1, 255],
  'broken replies': ['ParseError', 'ParseError'],
  'error status': [false, 404, { id: 7 }, true, true],

  'hooks and wrappers': [['onRequest', 'wrapper', 'onResponse true'], '1', '2', '{"a":1}'],
  'a hook replaces the request': ['PUT', 'application/json', '{"a":1}'],
  'a hook reads a multipart request': PARTS,
  'a hook recovers': { from: 'inside' },

  'bearer refresh': [1, '{"n":1}', '{"n":2}'],
  'retry after a status': { visit: 3, body: '{"a":1}' },
  'retry after a cut body': { visit: 2 },
  timeout: 'TimeoutError',
  limitResponse: ['ResponseTooLargeError', true],
  'limitResponse after decompression': ['ResponseTooLargeError', 200_000],
  'download progress': [
    200_000,
    { loaded: 0, total: 200_000 },
    { loaded: 200_000, total: 200_000 },
  ],
  'upload progress': { reports: [0, 65_536, 100_000], received: 100_000, length: '100000' },
  'upload progress of a form': PARTS,

  'abort before sending': 'AbortError',
  'abort during the body': ['AbortError', true],
  'events close on break': [
    [
      ['add', '1', { name: 'é' }],
      ['message', '1', 2],
    ],
    true,
  ],
  'events reconnect': [[], [1]],
  'lines close on break': [[{ a: 1 }, 'é'], true],
  'events stop on abort': ['AbortError', true],
  'events pass through other layers': [[1], true, 9],

  'timeout with a signal': ['TimeoutError', 'AbortError', 'AbortError', true],
  'retry after a timeout': { visit: 2 },
  'abort during a back-off': 'AbortError',
  'a hook outside bearer': ['Bearer t', 'Bearer t'],
  'apiKey and basic': ['/echo?a=1&api%20key=k%26%3D', 'Basic w6k6cA=='],
  clientCredentials: 'Bearer Basic aWQ6YStiJTI2 grant_type=client_credentials&scope=r+w',
  logger: [[200, { a: 'é=1,%', secret: '[hidden]' }]],
  'limitResponse of a whole reply': ['ResponseTooLargeError', 'ResponseTooLargeError'],
  'upload progress of bytes': [0, 3],
  'pages by Link header': PAGES,
  'pages by a link in the body': PAGES,
  'pages refuse another origin': Array(3).fill('RequestError'),
  'pages stop on abort': ['AbortError', 1],
  'cache keys': [true, false, true, false, false],
  'queries keep their arguments': ['a=1', [['a', null, null, '1']]],
  validate: ['/echo?n=2&k=1', 'ValidationError'],
}

type Differences = Partial<Record<keyof typeof expected, unknown>>

const NO_EMPTY_FILE_NAME: Differences = {
  'multipart JSON part': [['pet', null, 'application/json', '{"id":7}']],
}
const START_AND_END_ONLY: Differences = {
  'upload progress': { ...expected['upload progress'], reports: [0, 100_000] },
}

const cannotStream = (path: string) => ({
  threw: expect.stringMatching(`^RequestError: GET ${path} cannot be read as a stream.*expo/fetch`),
})

/** Cases that make a stream themselves, or act on a reply that never ends. */
export const NEED_STREAMS = ['stream body', 'abort during the body', 'limitResponse']

/** Where a runtime's own limit changes an outcome. docs/reference/runtimes.md describes each one. */
export const limits: Record<string, Differences> = {
  'Node 20': NO_EMPTY_FILE_NAME,
  'Node 22': NO_EMPTY_FILE_NAME,
  'Node 24': NO_EMPTY_FILE_NAME,
  Deno: START_AND_END_ONLY,
  workerd: START_AND_END_ONLY,
  Chromium: { ...START_AND_END_ONLY, 'cookie parameters': null, 'stream body': 'TypeError' },
  'React Native': {
    ...NO_EMPTY_FILE_NAME,
    ...START_AND_END_ONLY,
    'multipart unnamed bytes': { threw: expect.stringMatching(/^RequestError: .*ArrayBuffer/) },
    parsing: [{ a: 1 }, [1], 'caf\ufffd', 'undefined', 'undefined'],
    'stream reply': 'TypeError',
    'events close on break': cannotStream('/endless'),
    'events reconnect': cannotStream('/resume'),
    'events stop on abort': cannotStream('/endless'),
    'events pass through other layers': cannotStream('/reply'),
    'lines close on break': cannotStream('/endless'),
  },
}
