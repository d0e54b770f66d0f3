import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generate } from 'specfetch/generate'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundle'
import { compile, root } from '../support/compile'
import { clientErrors } from './compile'
import { content, emitted, object, ref, texts } from './emit-support'
import { contentsOf, fixture, folderWith } from './support'

const string = { type: 'string' }
const id = { type: 'integer', readOnly: true }
const STRICT = { isolatedModules: true, erasableSyntaxOnly: true }

const post = (operationId: string, name: string) => ({
  post: {
    operationId,
    requestBody: { required: true, ...content(ref(name)) },
    responses: { 200: content(ref(name)) },
  },
})

const PETS = {
  paths: { '/pets': post('addPet', 'Pet') },
  components: {
    schemas: {
      Pet: object({ id, name: string, status: ref('PetStatus') }, { description: 'An animal.' }),
      PetStatus: texts('free', 'on-hold', '__proto__'),
      Colour: { type: ['string', 'null'], enum: ['crimson', null] },
    },
  },
}

/** The name of each schema's model. */
async function namesFor(keys: string[]) {
  const schemas = Object.fromEntries(keys.map((key) => [key, object({ key: { const: key } })]))
  const { files } = await emitted({ components: { schemas } })
  const models = files['models.ts'].matchAll(/export type (\S+) = \{\s*key: "(.*)"/g)
  return Object.fromEntries(Array.from(models, ([, name, key]) => [key, name]))
}

test('names are in PascalCase, the exact spelling wins, and order plays no part', async () => {
  const expected = {
    'pet-owner': 'PetOwner_2',
    pet_owner: 'PetOwner_3',
    PetOwner: 'PetOwner',
    HTTPError: 'HTTPError',
    ERROR_CODE: 'ErrorCode',
    'io.k8s.Pod': 'IoK8sPod',
    'Page«Pet»': 'PagePet',
    '2fa': '_2fa',
    paths: 'Paths',
    class: 'Class',
    élève: 'Élève',
    宠物: '宠物',
    '-': 'Schema',
  }
  expect(await namesFor(Object.keys(expected))).toEqual(expected)
  expect(await namesFor(Object.keys(expected).reverse())).toEqual(expected)
})

test('a model may be named like a global type, an export of the client or an operation', async () => {
  const names = ['Record', 'Blob', 'Date', 'Array', 'Object', 'Api', 'paths', '2fa', '宠物']
  const schemas = {
    ...Object.fromEntries(names.map((name) => [name, object({ is: { const: name } })])),
    SecuritySchemes: texts('key'),
    Visit: object({ at: { ...string, format: 'date-time' }, day: ref('Date') }),
  }
  const upload = { put: { requestBody: content({ ...string, format: 'binary' }, 'image/png') } }
  const paths = { '/a': post('2fa', '2fa'), '/b': post('宠物', '宠物'), '/c': upload }
  const { files } = await emitted(
    { paths, components: { schemas } },
    { formats: { 'date-time': 'Date' } },
  )
  const usage = `import * as api from './api/index.js'
    true satisfies Equal<(api.Record | api.Blob | api.Paths)['is'], 'Record' | 'Blob' | 'paths'>
    true satisfies Equal<api.Visit, { at: Date; day: { is: 'Date' } }>
    true satisfies Equal<keyof api.Api, keyof api.paths>
    true satisfies Equal<api.Api_, { is: 'Api' }>
    api.SecuritySchemes_.key satisfies 'key'
    export const a: api._2fa_ = (await api._2fa({ body: { is: '2fa' } })).data
    export const b: api.宠物_ = (await api.宠物({ body: { is: '宠物' } })).data
    await api.putC({ body: new Blob([]) })`
  expect(clientErrors(files, usage, STRICT)).toEqual([])
})

test('an Input model exists where requests differ, at any depth and through recursion', async () => {
  const list = (name: string) => ({ type: 'array', items: ref(name) })
  const schemas = {
    Pet: object({ id, secret: { ...string, writeOnly: true } }),
    PetInput: object({ own: string }),
    Shop: object({ byName: { type: 'object', additionalProperties: list('Pet') } }),
    Tree: object({ branches: list('Branch') }),
    Branch: { oneOf: [ref('Tree'), ref('Shop')] },
    Tag: object({ children: list('Tag') }),
  }
  const { files } = await emitted({ components: { schemas } })
  const usage = `import type { Readable, Writable } from 'specfetch'
    import type * as api from './api/index.js'
    true satisfies Equal<api.Pet, { id: number }>
    true satisfies Equal<api.PetInput, { own: string }>
    true satisfies Equal<api.PetInput_2, { secret: string }>
    true satisfies Equal<api.BranchInput, api.TreeInput | { byName: Record<string, api.PetInput_2[]> }>
    true satisfies Equal<api.Tree['branches'], (api.Tree | api.Shop)[]>
    true satisfies Equal<Readable<api.components['schemas']['Tree']>, api.Tree>
    true satisfies Equal<Writable<api.components['schemas']['Tree']>, api.TreeInput>
    // @ts-expect-error
    export type Same = api.TagInput`
  expect(clientErrors(files, usage, STRICT)).toEqual([])
  expect(files['models.ts']).not.toMatch(/\$Read|\$Write/)
})

test('an enum of texts is a value, which a bundle holds only if it is used', async () => {
  const { output } = await emitted(PETS)
  const { PetStatus, Colour } = await import(join(output, 'models.ts'))
  expect(PetStatus.free).toBe('free')
  expect(Object.values(PetStatus)).toEqual(['free', 'on-hold', '__proto__'])
  expect(Object.values(Colour)).toEqual(['crimson'])

  const index = JSON.stringify(join(output, 'models.ts'))
  const { code } = await bundle(`export { Colour } from ${index}`)
  expect(code).toContain('crimson')
  expect(code).not.toContain('on-hold')
})

test('hovers, messages and declarations name the models', async () => {
  const { files } = await emitted(PETS)
  const { errors, program } = compile(
    {
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`api/${name}`, text])),
      'usage.ts': `import { addPet, PetStatus } from './api/index.js'
        export const pet = (await addPet({ body: { name: 'Miso', status: PetStatus.free } })).data
        await addPet({ body: { name: 'Miso', status: 'free', weight: 4 } })`,
    },
    { declaration: true },
  )
  expect(errors).toEqual([expect.stringContaining("'weight' does not exist in type 'PetInput'")])

  const checker = program.getTypeChecker()
  const usage = program.getSourceFile(join(root, 'usage.ts'))
  const [pet] = checker.getExportsOfModule(checker.getSymbolAtLocation(usage))
  const type = checker.getTypeOfSymbol(pet)
  expect(checker.typeToString(type)).toBe('Pet')
  expect(ts.displayPartsToString(type.aliasSymbol.getDocumentationComment(checker))).toBe(
    'An animal.',
  )

  let declarations = ''
  program.emit(usage, (_, text) => (declarations = text), undefined, true)
  expect(declarations).toMatch(/const pet: import\("\.\/api\/\w+(\.js)?"\)\.Pet;/)
})

test("a user's own models.ts is kept, and the error says what to do", async () => {
  const output = folderWith()
  writeFileSync(join(output, 'models.ts'), 'export type Mine = 1')
  await expect(generate({ input: fixture('notes.yaml'), output })).rejects.toThrow(
    /models\.ts was not generated by specfetch.*rename or move your file/,
  )
  expect(contentsOf(output)).toEqual({ 'models.ts': 'export type Mine = 1' })
})

test.each([
  [{ rootTypes: true }, `Equal<Readable<api.SchemaPet>, api.Pet>`],
  [{ rootTypes: true, rootTypesNoSchemaPrefix: true }, `Equal<Readable<api.Pet>, api.Pet_>`],
  [{ enum: true, conditionalEnums: true }, `Equal<typeof api.PetStatus.free, 'free'>`],
  [{ enumValues: true }, `Equal<(typeof api.petStatusValues)[number], api.PetStatus>`],
  [{ readWriteMarkers: false }, `Equal<keyof api.Pet, 'id' | 'name' | 'status'>`],
  [{ additionalProperties: true, exportType: true }, `Equal<api.Pet['other'], unknown>`],
  [{ makePathsEnum: true, immutable: true }, `Equal<keyof typeof api.ApiPaths, 'addPet'>`],
])('models and the exports of %j live side by side', async (openapiTypescript, check) => {
  const { files } = await emitted(PETS, { openapiTypescript })
  const usage = `import type { Readable } from 'specfetch'
    import type * as api from './api/index.js'
    true satisfies ${check}`
  const options = { isolatedModules: true, noUnusedLocals: false }
  expect(clientErrors(files, usage, options)).toEqual([])
})
