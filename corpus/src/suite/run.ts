// Each schema of the suite becomes a model of an OpenAPI 3.1 document, and so meets the real generator.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { typeErrors } from '../compile'
import { isRecord, mapValues } from '../openapi'
import { importGenerated, type Setup } from '../project'
import { issuesOf } from '../verdicts/ours'
import type { Group } from './groups'

const MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs']
const DATA = ['const', 'enum', 'default', 'examples']

/** In a document, `#` is the document and no longer the schema. */
function rooted(schema: unknown, root: string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => rooted(item, root))
  if (!isRecord(schema)) return schema
  return mapValues(schema, (value, keyword) => {
    if (keyword === '$ref') return value.replace(/^#/, root)
    if (MAPS.includes(keyword)) return mapValues(value, (member) => rooted(member, root))
    return DATA.includes(keyword) ? value : rooted(value, root)
  })
}

async function missesOf(group: Group, output: string, setup: Setup): Promise<string[]> {
  const input = `${output}.json`
  const schemas = { Case: rooted(group.schema, '#/components/schemas/Case') }
  const info = { title: 'Suite', version: '1' }
  writeFileSync(
    input,
    JSON.stringify({ openapi: '3.1.0', info, paths: {}, components: { schemas } }),
  )
  try {
    await setup.generate({ input, output, validators: true })
    const { CaseSchema } = await importGenerated(output, 'validators.ts')
    return group.tests
      .filter(({ data, valid }) => !issuesOf(CaseSchema, data) !== valid)
      .map(({ description, valid }) => `${valid ? 'refuses' : 'accepts'} "${description}"`)
  } catch (error) {
    return group.tests.map(({ description }) => `has no verdict on "${description}": ${error}`)
  }
}

/** Prints each miss and the total. Tells whether all is well. */
export async function runSuite(groups: Group[], setup: Setup): Promise<boolean> {
  const passing: string[] = []
  let missed = 0
  for (const [index, group] of groups.entries()) {
    const output = join(setup.project, `suite-${index}`)
    const misses = await missesOf(group, output, setup)
    for (const miss of misses) console.log(`${group.file}: ${group.description}: ${miss}`)
    if (misses.length === 0) passing.push(join(output, 'validators.ts'))
    missed += misses.length
  }
  const errors = setup.compiles ? typeErrors(passing) : []
  for (const error of errors) console.log(`A client of the suite does not compile: ${error}`)
  const total = groups.reduce((sum, { tests }) => sum + tests.length, 0)
  console.log(`JSON Schema Test Suite: ${total - missed} of ${total} tests pass`)
  return missed === 0 && errors.length === 0
}
