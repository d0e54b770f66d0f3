import { expect, test } from 'vitest'
import { compile } from '../../support/compile'
import { content, emitted, ref } from '../emit-support'
import type { Case } from './cases'
import { COMBINATIONS, LISTS, NAMES, NULLS } from './combinations'
import { DISCRIMINATORS } from './discriminators'
import { judgeOf } from './judge'

const CASES = Object.entries({ DISCRIMINATORS, COMBINATIONS, NULLS, LISTS, NAMES }).flatMap(
  ([group, cases]) =>
    Object.entries(cases).map(([title, one]) => ({
      title: `${group.toLowerCase()}: ${title}`,
      ...one,
    })),
)

const schemasOf = ({ schema, named }: Case) => ({ ...named, Subject: schema })

function usageOf({ fits = [], misfits = [], reads = '' }: Case) {
  const uses = (value: unknown) => [
    `await send({ body: ${JSON.stringify(value)} })`,
    `receive(${JSON.stringify(value)})`,
  ]
  return [
    `import { send } from './index.js'`,
    `const { data } = await send({ body: null as never })`,
    'declare function receive(value: typeof data): void',
    reads,
    ...fits.flatMap(uses),
    ...misfits.flatMap(uses).map((line) => `// @ts-expect-error\n${line}`),
  ].join('\n')
}

async function filesOf(one: Case) {
  const body = content(ref('Subject'))
  const post = {
    operationId: 'send',
    requestBody: { required: true, ...body },
    responses: { 200: { description: 'The same', ...body } },
  }
  const { files } = await emitted(
    {
      openapi: one.openapi ?? '3.1.0',
      paths: { '/': { post } },
      components: { schemas: schemasOf(one) },
    },
    { openapiTypescript: one.switches ?? {} },
  )
  return { ...files, 'usage.ts': usageOf(one) }
}

test('each type takes what its schema admits and refuses the rest, in calls and in replies', async () => {
  const sources: Record<string, string> = {}
  for (const one of CASES) {
    const folder = one.title.replace(/\W+/g, '-')
    for (const [name, text] of Object.entries(await filesOf(one))) {
      sources[`${folder}/${name}`] = text
    }
  }
  expect(compile(sources).errors).toEqual([])
}, 120_000)

test.each(CASES.filter(({ beyondAjv }) => !beyondAjv))('Ajv agrees about $title', (one) => {
  const { fits = [], misfits = [] } = one
  const judge = judgeOf(schemasOf(one))
  expect([...fits, ...misfits].filter((value) => judge(ref('Subject').$ref, value))).toEqual(fits)
})
