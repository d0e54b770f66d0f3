// For a longer search: SCHEMA_SEED=7 SCHEMA_RUNS=2000 npx vitest run test/generate/truth/property
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../support/compile'
import { ref } from '../emit-support'
import { documentWith, fileWith, generated } from '../support'
import { family, KEYS, value } from './arbitraries'
import { type Change, judgeOf, type Written } from './judge'

const seed = Number(process.env.SCHEMA_SEED ?? 1)
const numRuns = Number(process.env.SCHEMA_RUNS ?? 150)
const EACH_WAY = 8
const VALUES = [
  ...new Map(
    fc.sample(value, { seed, numRuns: 600 }).map((one) => [JSON.stringify(one), one]),
  ).values(),
]

const withParts = (schema: Written, parts: Written[]) =>
  parts.length > 0 ? { ...schema, allOf: [...(schema.allOf ?? []), ...parts] } : schema

/** A type cannot keep the branches of a union apart. */
const overlapping: Change = ({ oneOf, ...rest }) => withParts(rest, oneOf ? [{ anyOf: oneOf }] : [])

/** As documents mean it: an object's rules ask for an object, and a tag picks its branch. */
const asMeant: Change = ({ not, ...schema }) => {
  const { properties, required, additionalProperties, discriminator } = schema
  const isObject = !schema.type && (properties || required || additionalProperties || not?.required)
  const branches = Object.entries(discriminator?.mapping ?? {}).map(([tag, $ref]) => ({
    $ref,
    properties: { a: { const: tag } },
    required: ['a'],
  }))
  return withParts(overlapping(schema), [
    ...(isObject ? [{ type: 'object' }] : []),
    // A tag that picks a branch which admits nothing is not saved by another branch.
    ...(not && Object.keys(not).length === 0 ? [{ not }] : []),
    ...(discriminator ? [{ type: 'object', anyOf: branches }] : []),
  ])
}

/** To the compiler, an array is an object that lacks the keys. */
const WIDER: Written = { integer: 'number', object: ['object', 'array'] }

/** Only what a type can say: kinds, required keys and listed values. */
const sayable: Change = ({ not, additionalProperties, minItems, maxItems, ...schema }) => {
  const namesKeys = Object.keys(schema.properties ?? {}).length > 0 || schema.required
  return overlapping({
    ...schema,
    ...(schema.type && {
      type: [...new Set([schema.type].flat().flatMap((one) => WIDER[one] ?? one))],
    }),
    ...(additionalProperties && !namesKeys && { additionalProperties }),
  })
}

/** The exact type of a value. Unless it names absent keys, having only unknown keys is an error. */
function typeOf(one: unknown, namesAbsent: boolean): string {
  const inner = (part: unknown) => typeOf(part, namesAbsent)
  if (Array.isArray(one)) return `[${one.map(inner).join(', ')}]`
  if (typeof one !== 'object' || one === null) return JSON.stringify(one)
  const members = KEYS.filter((key) => namesAbsent || key in one).map((key) =>
    key in one ? `${key}: ${inner((one as Written)[key])}` : `${key}?: never`,
  )
  return `{ ${members.join('; ')} }`
}

/** Some from all over the list, and others for each schema. */
const someOf = (list: unknown[], offset: number) =>
  list.filter((_, index) => (index + offset) % Math.ceil(list.length / EACH_WAY) === 0)

test.each(['3.0.3', '3.1.0'])(
  'types and warnings agree with Ajv about random schemas of OpenAPI %s',
  async (openapi) => {
    const families: Written[] = fc
      .sample(family(openapi === '3.0.3'), { seed, numRuns })
      .map((one, index) => JSON.parse(JSON.stringify(one).replace(/\$([ABC])/g, `$1${index}`)))
    const schemas = Object.assign({}, ...families)
    const { files, warnings } = await generated(
      fileWith(documentWith({ openapi, components: { schemas } }), 'api.json'),
    )

    const claims: { line: string; about: string }[] = []
    const falseWarnings: string[] = []
    families.forEach((own, index) => {
      const exact = judgeOf(own)
      const meant = judgeOf(own, asMeant)
      const loose = judgeOf(own, sayable)
      const warned = warnings.filter((text) => new RegExp(`^#\\S*/[ABC]${index}[/:]`).test(text))
      // The type then follows the rest of the schema, and so takes more than Ajv does.
      const ignoresType = warned.some((text) => text.includes('therefore'))

      for (const name of Object.keys(own)) {
        const place = ref(name).$ref
        const fits = VALUES.filter((one) => exact(place, one) && meant(place, one))
        const misfits = ignoresType ? [] : VALUES.filter((one) => !loose(place, one))
        for (const [values, verdict] of [
          [fits, true],
          [misfits, false],
        ] as const) {
          for (const one of someOf(values, index)) {
            claims.push({
              line: `${verdict} satisfies Fits<${typeOf(one, verdict)}, models.${name}>`,
              about: `${name} must ${verdict ? 'take' : 'refuse'} ${JSON.stringify(one)} in ${JSON.stringify(own)}`,
            })
          }
        }
      }
      for (const warning of warned) {
        const [, ...keys] = warning.slice(0, warning.indexOf(': ')).split('/')
        const Warned = keys.slice(2).reduce((parent, key) => parent[key], own)
        const judges = [judgeOf({ ...own, Warned }), judgeOf({ ...own, Warned }, asMeant)]
        const met = VALUES.filter((one) => judges.every((judge) => judge(ref('Warned').$ref, one)))
        if (met.some((one) => one !== null || !warning.includes('apart from null'))) {
          falseWarnings.push(`${warning} ${JSON.stringify([met[0], own])}`)
        }
      }
    })

    const usage = [
      `import type * as models from './models'; type Fits<V, T> = [V] extends [T] ? true : false`,
      ...claims.map(({ line }) => line),
    ].join('\n')
    const { errors } = compile(
      { 'api/models.ts': files['models.ts'] as string, 'api/usage.ts': usage },
      { exactOptionalPropertyTypes: true, lib: ['lib.es5.d.ts'] },
    )
    const broken = errors.map(
      (error) => claims[Number(/usage\.ts:(\d+)/.exec(error)?.[1]) - 2]?.about ?? error,
    )
    expect([...broken, ...falseWarnings]).toEqual([])
    expect(claims.length).toBeGreaterThan(numRuns * EACH_WAY * 2)
  },
  numRuns * 500,
)
