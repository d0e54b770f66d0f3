import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clientErrors } from './compile'
import { emitted, object, ref, texts } from './emit-support'

const union = (mapping: Record<string, string>) => ({
  oneOf: Object.values(mapping).map(ref),
  discriminator: {
    propertyName: 'kind',
    mapping: Object.fromEntries(
      Object.entries(mapping).map(([tag, name]) => [tag, ref(name).$ref]),
    ),
  },
})

const schemas = {
  '2faMethod': texts('sms', 'app'),
  Order: object({ status: texts('open', 'closed') }),
  OrderStatus: texts('paid', 'due'),
  Cat: object({ kind: { type: 'string' }, lives: { type: 'integer' } }),
  Dog: object({ kind: { type: 'string' } }),
  Pet: union({ cat: 'Cat', dog: 'Dog' }),
  Animal: union({ feline: 'Cat', canine: 'Dog' }),
}
const reversed = Object.fromEntries(Object.entries(schemas).reverse())

const TAGS = `
  export const pet: api.Pet = { kind: 'cat', lives: 9 }
  export const animal: api.Animal = { kind: 'feline', lives: 9 }
  // @ts-expect-error
  export const mixed: api.Pet = { kind: 'feline', lives: 9 }`

test.each([schemas, reversed])('enum gives each place its own enum (%#)', async (schemas) => {
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { enum: true } },
  )
  const usage = `import * as api from './api/index.js'
    export const method: api.components['schemas']['2faMethod'] = api._2faMethod.sms
    export const order: api.Order = { status: api.OrderStatus_2.open }
    true satisfies Equal<keyof typeof api.OrderStatus, 'paid' | 'due'>
    true satisfies Equal<keyof typeof api.CatKind, 'cat' | 'feline'>
    export const cat: api.Pet = { kind: api.CatKind.cat, lives: 9 }
    ${TAGS}`
  expect(clientErrors(files, usage, { isolatedModules: true })).toEqual([])
})

test.each([schemas, reversed])('enumValues gives each place its own list (%#)', async (schemas) => {
  const { files, output } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { enumValues: true } },
  )
  expect(clientErrors(files, `import type * as api from './api/index.js'${TAGS}`)).toEqual([])
  expect({ ...(await import(join(output, 'schema.ts'))) }).toMatchObject({
    _2faMethodValues: ['sms', 'app'],
    orderStatusValues: ['paid', 'due'],
    orderStatusValues_2: ['open', 'closed'],
    catKindValues: expect.arrayContaining(['cat', 'feline']),
  })
})

test('a model that gives way to an enum does not take the name of an operation', async () => {
  const { files } = await emitted(
    {
      paths: { '/a': { get: { operationId: '2faMode' } } },
      components: {
        schemas: { '2fa': object({ mode: texts('on') }), '2faMode': object({ on: { const: 1 } }) },
      },
    },
    { openapiTypescript: { enum: true } },
  )
  const usage = `import * as api from './api/index.js'
    await api._2faMode_()
    export const mode: api._2fa['mode'] = api._2faMode.on
    true satisfies Equal<api._2faMode__, { on: 1 }>`
  expect(clientErrors(files, usage)).toEqual([])
})

test('dedupeEnums leaves each model its own name', async () => {
  const schemas = { Answer: texts('yes', 'no'), Vote: texts('no', 'yes') }
  const { files } = await emitted(
    { components: { schemas } },
    { openapiTypescript: { enum: true, dedupeEnums: true } },
  )
  const usage = `import { Answer, Vote } from './api/index.js'
    export const votes: Vote[] = [Answer.yes, Vote.no]`
  expect(clientErrors(files, usage, { isolatedModules: true })).toEqual([])
  expect(files['index.ts']).not.toMatch(/Answer_|Vote_/)
})
