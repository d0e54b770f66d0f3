import { join } from 'node:path'
import ts from 'typescript'
import { beforeEach, describe, expect, test } from 'vitest'
import { compile, root } from '../support/compile'
import { clientSources } from '../support/generated'
import { PLAIN_PATHS, SHELTER } from './shelter'

let sources: Record<string, string>
beforeEach(async () => {
  sources ??= await clientSources(SHELTER)
}, 60_000)

const PRELUDE = `import { arrayRequestBody, Fetcher } from 'specfetch'
import type { FetchArgType, GroupedArgs, GroupedOperation, Operation } from 'specfetch'
import { pages } from 'specfetch/paginate'
import { mutationOptions, queryOptions } from 'specfetch/query'
import { routes } from 'specfetch/routes'
import { lines } from 'specfetch/stream'
import { requestStore } from 'specfetch/svelte'
import { useQuery } from 'specfetch/swr'
import * as api from './api/index.js'
import type { paths } from './plain.js'
const plain = Fetcher.for<paths>()
const tags = ['a', 'b'] as const
const bytes = new Uint8Array(1)
const native = { uri: 'file:///a.png', name: 'a.png', type: 'image/png' }
const when = new Date()`

/** Compiles each line as a block of its own, and gives the errors of each. */
function errorsOf(lines: string[]) {
  const program = [PRELUDE, ...lines.map((line) => `{ ${line.replaceAll('\n', ' ')} }`)].join('\n')
  const { errors } = compile(
    { ...sources, 'plain.ts': PLAIN_PATHS, 'program.ts': program },
    { exactOptionalPropertyTypes: true },
  )
  const first = PRELUDE.split('\n').length + 1
  const own = lines.map((_, index) =>
    errors.filter((error) => error.startsWith(`program.ts:${first + index} `)),
  )
  expect(errors.filter((error) => !own.flat().includes(error))).toEqual([])
  return own
}

function accepts(lines: string[]) {
  errorsOf(lines).forEach((errors, index) => {
    expect.soft(errors, lines[index]).toEqual([])
  })
}

function refuses(cases: [string, string | RegExp][]) {
  errorsOf(cases.map(([line]) => line)).forEach((errors, index) => {
    const [line, message] = cases[index]
    expect.soft(errors, line).toHaveLength(1)
    expect.soft(errors[0] ?? '', line).toMatch(message)
  })
}

const PET = `{ name: '', tags, note: undefined, size: [1, 2] as const,
  litter: [{ name: '', tags, note: undefined, litter: undefined }] as const }`
const UPLOAD = `path('/photos').method('post', 'multipart/form-data')`

describe('arguments', { timeout: 120_000 }, () => {
  test('take undefined, readonly lists, files and dates', () => {
    accepts([
      ...['api.fetcher', 'plain'].flatMap((client) => [
        `${client}.path('/pets').method('post').send({ body: ${PET} })`,
        `${client}.path('/pets').method('post').create()(${PET}, { parseAs: 'text' })`,
        `${client}.path('/pets').method('get').create()({ tags, since: undefined })`,
        `${client}.path('/pets').method('get').create().url({ tags, since: undefined })`,
        `${client}.path('/pets').method('put').create()([${PET}] as const)`,
        `${client}.path('/pets').method('put').create({ dry: 1 })(arrayRequestBody([${PET}], { dry: true }))`,
        `${client}.${UPLOAD}.create()({ file: bytes, more: [native, bytes.buffer] as const })`,
        `${client}.${UPLOAD}.send({ body: { file: native, more: undefined, pet: ${PET} } })`,
        `${client}.${UPLOAD}.send({ body: { file: new DataView(bytes.buffer) } })`,
        `${client}.${UPLOAD}.send({ body: new FormData() })`,
      ]),
      `(await api.addPet({ body: ${PET} }, { signal: null })).data.name.trim()`,
      `api.addPet.safe({ body: ${PET}, query: undefined })`,
      'api.upload({ body: { file: bytes } })',
      'api.listPets({ query: { since: when, until: when, born: { from: when }, at: [when] } })',
      `api.listPets({ header: { 'X-Now': when }, query: { since: '', until: null } })`,
      `api.fetcher.path('/pets').method('get').create()({ since: when })`,
      'api.getLog({ path: { shop: 1, time: when } })',
      'api.getLog.via(api.fetcher.with({ path: { shop: 1, time: when } }))()',
      'api.importPets({ body: [{ name: "" }] })',
      `api.fetcher.path('/import').method('post', 'application/json-seq').send({ body: [] })`,
      `plain.path('/import').method('post', 'application/x-ndjson').send({ body: '{}' })`,
    ])
  })

  test('refuse what would not go on the wire as declared, with one error each', () => {
    refuses([
      [`api.addPet({ body: { name: undefined } })`, `'undefined' is not assignable`],
      [`api.addPet({ body: { name: '', tags: [undefined] } })`, `'undefined' is not assignable`],
      [`api.addPet({ body: { name: '', tags, nmae: '' } })`, /'nmae' does not .*\bPetInput\b/],
      [`api.addPet({ body: { tags } })`, /'name' is missing .*\bPetInput\b/],
      [`api.addPet({ body: { name: 1, tags, note: undefined } })`, `'number' is not assignable`],
      [`api.addPet({ body: { name: '' } }, { parseAs: 'text', sginal: null })`, 'sginal'],
      [`api.addPet({ body: { name: '', photo: bytes } })`, 'Uint8Array'],
      [`api.addPet({ body: { name: '', photo: native } })`, 'uri'],
      [`api.addPet({ body: { name: '', seen: when } })`, `'Date' is not assignable`],
      [`api.upload({ body: { file: bytes, pet: { name: '', photo: bytes } } })`, 'Uint8Array'],
      [`api.upload({ body: { file: { uri: '' } } })`, 'uri'],
      [`plain.${UPLOAD}.create()({ file: bytes, pet: { name: '', scan: bytes } })`, 'Uint8Array'],
      [`plain.path('/pets').method('post').create()({ name: '', scan: bytes })`, 'Uint8Array'],
      [
        `plain.path('/pets').method('put').create({ dry: 1 })(arrayRequestBody([{ name: '' }], { dry: 1 }))`,
        'dry',
      ],
      ['api.listPets({ query: { day: when } })', `'Date' is not assignable`],
      [`plain.path('/pets').method('get').create()({ since: when })`, `'Date' is not assignable`],
      ...['application/x-ndjson', 'application/json-seq'].map((media): [string, string] => [
        `plain.path('/import').method('post', '${media}').send({ body: [{ name: '' }] })`,
        'is not assignable',
      ]),
    ])
  })

  test("are read back as the document's own types", () => {
    accepts([
      `const read = (args: Parameters<typeof api.addPet>[0]): api.PetInput => args.body`,
      `const read = (args: FetchArgType<typeof api.addPet>): api.PetInput => args.body`,
      `const read = (query: api.paths['/pets']['get']['parameters']['query']) => query?.since?.trim()`,
      `mutationOptions(api.addPet, { onSuccess: (_, { body }) => body.tags?.push('') })`,
      `const run = <Args, Op>(op: Operation<Args, Op>, args: Args) => [op(args), op.safe(args), op.url(args)]`,
      `const result: ReturnType<typeof api.addPet> = api.addPet({ body: { name: '' } })`,
    ])
  })
})

describe('via()', { timeout: 120_000 }, () => {
  const SHOP = 'const shop = api.createFetcher().with({ path: { shop: 1 } });'
  const LOG = `path('/shops/{shop}/log/{time}').method('get')`

  test('makes optional what the client supplies, and operations stay assignable', () => {
    accepts([
      `${SHOP} (await api.getLog.via(shop)({ path: { time: '' } })).data.name.trim()`,
      `${SHOP} api.getLog.via(shop).via(shop.with({ path: { time: '' } })).safe()`,
      `${SHOP} api.fetcher.${LOG}.grouped().create().via(shop)({ path: { time: '' } })`,
      `${SHOP} shop.${LOG}.create().via(shop)({ time: '' })`,
      `${SHOP} api.fetcher.${LOG}.create().via(shop)({ shop: 2, time: '' })`,
      `api.fetcher.${LOG}.accept('application/json').create().via(api.createFetcher())`,
      `plain.${UPLOAD}.create().via(Fetcher.for<paths>())({ file: bytes })`,
      `${SHOP} const type: typeof api.getLog.Error = api.getLog.via(shop).Error`,
      `${SHOP} queryOptions(api.shopPets.via(shop), {}, { select: (pets) => pets[0].name })`,
      `${SHOP} useQuery(api.shopPets.via(shop)).data?.[0].name.trim()`,
      `${SHOP} requestStore(api.shopPets.via(shop))`,
      `${SHOP} for await (const pet of lines(api.feed.via(shop))) pet.name.trim()`,
      `${SHOP} pages(api.shopPets.via(shop), {}, { page: ['query', 'page'], items: (p) => p.data })`,
      `routes(api.fetcher).pets.get.via(api.createFetcher())({ query: { tags } })`,
      'const same: typeof api.getLog = api.getLog.via(api.createFetcher())',
      `type Op = api.Api['/pets']['post'];
        const chained = api.fetcher.path('/pets').method('post').grouped().create();
        const annotated: Operation<GroupedArgs<Op>, Op> = api.addPet;
        const named: GroupedOperation<api.Api, '/pets', 'post'>[] = [chained, annotated];
        const all: (typeof chained)[] = [api.addPet, annotated]`,
    ])
  })

  test('refuses another API, and asks again for what the client lacks', () => {
    refuses([
      ['api.addPet.via(plain)', 'for another API'],
      ['api.addPet.via(api.fetcher).via(plain)', 'for another API'],
      ['api.addPet.via(Fetcher.for<api.paths>())', 'for another API'],
      [`api.fetcher.${LOG}.create().via(plain)`, 'for another API'],
      [`${SHOP} api.getLog.via(shop)({ path: {} })`, `'time' is missing`],
      [
        `${SHOP} api.getLog.via(shop).via(api.fetcher)({ path: { time: '' } })`,
        `'shop' is missing`,
      ],
      [`${SHOP} shop.${LOG}.create().via(api.fetcher)`, `counts on with() for 'shop'`],
    ])
  })
})

test('a 200 with no content has the type that parseAs gives it', () => {
  const ways = ['undefined', `'json'`, `'text'`, `'blob'`]
  const calls = ways.map(
    (way, index) => `export const d${index} = (await api.ping({}, { parseAs: ${way} })).data`,
  )
  const { errors, program } = compile({
    ...sources,
    'program.ts': [`import * as api from './api/index.js'`, ...calls].join('\n'),
  })
  const checker = program.getTypeChecker()
  const types = program
    .getSourceFile(join(root, 'program.ts'))
    .statements.filter(ts.isVariableStatement)
    .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0]))
    .map((type) => checker.typeToString(type))
  expect(errors).toEqual([])
  expect(types).toEqual(['undefined', 'unknown', 'string', 'Blob'])
})
