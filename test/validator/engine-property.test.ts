// For a longer search: SCHEMA_SEED=7 SCHEMA_RUNS=2000 npx vitest run test/validator/engine-property
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { family, KEYS, value } from '../generate/truth/arbitraries'
import { judgeOf, type Written } from '../generate/truth/judge'
import { issuesOf, ref, withModels } from './engine-support'

const seed = Number(process.env.SCHEMA_SEED ?? 1)
const numRuns = Number(process.env.SCHEMA_RUNS ?? 100)
const VALUES = fc.sample(value, { seed, numRuns: 120 })

const key = fc.constantFrom(...KEYS)
const count = fc.integer({ min: 0, max: 2 })
const model = fc.constantFrom('$A', '$B', '$C').map(ref)

/** The keywords that types cannot express. Ajv departs from the standard on `unevaluated…`. */
const further = fc.oneof(
  fc.record({
    minimum: count,
    exclusiveMaximum: count.map((one) => one + 2),
    multipleOf: fc.constantFrom(1, 2),
  }),
  fc.record({
    minProperties: count,
    propertyNames: fc.record({ enum: fc.uniqueArray(key, { minLength: 1 }) }),
  }),
  fc.record({ patternProperties: fc.record({ '^[ab]$': model }), additionalProperties: model }),
  fc.record({
    dependentRequired: fc.record({ a: fc.uniqueArray(key) }),
    dependentSchemas: fc.record({ b: model }),
  }),
  fc.record({ contains: model, minContains: count, maxContains: fc.constant(2) }),
  fc.record({ uniqueItems: fc.constant(true), items: model }),
  fc.record({ enum: fc.array(fc.constantFrom(...VALUES), { minLength: 1 }) }),
  fc
    .tuple(model, model, model)
    .map((three) =>
      Object.fromEntries(['if', 'then', 'else'].map((name, at) => [name, three[at]])),
    ),
)

test.each(['3.0.3', '3.1.0'])(
  'verdicts equal those of Ajv on random schemas of OpenAPI %s',
  async (openapi) => {
    const isOld = openapi === '3.0.3'
    const families: Written[] = fc
      .sample(fc.tuple(family(isOld), further), { seed, numRuns })
      .map(([own, $D], index) =>
        JSON.stringify(isOld ? own : { ...own, $D }).replace(/\$([A-D])/g, `$1${index}`),
      )
      // Ajv does not know a discriminator's mapping.
      .filter((text) => !text.includes('discriminator'))
      .map((text) => JSON.parse(text))
    const api = await withModels(Object.assign({}, ...families), {}, { openapi })

    const differences: string[] = []
    const totals = { true: 0, false: 0 }
    for (const own of families) {
      const names = Object.keys(own)
      // A `type` that contradicts the rest of its schema is ignored, with a warning.
      const about = new RegExp(`/(${names.join('|')})[/:].*therefore`)
      if (api.warnings.some((warning) => about.test(warning))) continue
      const judge = judgeOf(own)
      for (const name of names) {
        for (const one of VALUES) {
          const issues = issuesOf(api[`${name}Schema`], one)
          const isValid = judge(ref(name).$ref, one)
          totals[`${isValid}`]++
          if (isValid === (issues.length === 0) && !/too deeply/.test(issues.join())) continue
          differences.push(JSON.stringify({ name, value: one, issues, own }))
        }
      }
    }
    expect(differences.slice(0, 3)).toEqual([])
    expect(Math.min(totals.true, totals.false)).toBeGreaterThan(numRuns * 20)
  },
  numRuns * 500,
)
