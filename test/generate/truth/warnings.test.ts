import { expect, test } from 'vitest'
import { object, ref } from '../emit-support'
import { fileWith, generated, withSchemas } from '../support'
import { number, oneOfTexts, optional, text } from './cases'
import { judgeOf } from './judge'

const PLACE = `${ref('Holder').$ref}/properties/it`
const VALUES = [null, true, 1, 2, 'x', 'y', [], ['x'], {}, { a: 1 }, { a: 'x' }, { a: 'y' }]
const closed = { additionalProperties: false }

async function outcomeOf(it: object | boolean) {
  const schemas = { Holder: optional({ it }), User: object({ holder: ref('Holder') }) }
  const { warnings } = await generated(fileWith(withSchemas(schemas)))
  const judge = judgeOf(schemas)
  return { warnings, met: VALUES.filter((value) => judge(PLACE, value)) }
}

test.each([
  [{ allOf: [text, number] }, 'its parts have no value in common'],
  [{ allOf: [oneOfTexts('x'), { const: 'y' }] }, 'its parts have no value in common'],
  [{ enum: ['x'], const: 'y' }, 'it lists no value'],
  [{ ...number, minimum: 2, maximum: 1 }, 'minimum is 2 and maximum is 1'],
  [{ ...number, exclusiveMinimum: 1, maximum: 1 }, 'exclusiveMinimum is 1 and maximum is 1'],
  [{ allOf: [{ ...text, minLength: 2 }, { maxLength: 1 }] }, 'minLength is 2 and maxLength is 1'],
  [{ type: 'object', required: ['a'], ...closed }, '"a" is both required and forbidden'],
  [{ allOf: [object({ a: text }), optional({}, closed)] }, '"a" is both required and forbidden'],
  [{ allOf: [object({ a: text }), optional({ a: number })] }, 'its parts disagree about "a"'],
  [{ type: 'object', enum: ['x'] }, 'none of its values has the type object'],
  [{ type: 'array', items: text, enum: ['x'] }, 'its enum holds no array'],
])('%j gets one warning, with its place', async (schema, reason) => {
  expect(await outcomeOf(schema)).toEqual({
    warnings: [expect.stringContaining(`${PLACE}: no value can meet this schema, since ${reason}`)],
    met: [],
  })
})

test.each([
  { allOf: [text, number], nullable: true },
  { type: ['object', 'null'], enum: ['x', null] },
])('the warning about %j grants that null meets it', async (schema) => {
  expect(await outcomeOf(schema)).toEqual({
    warnings: [expect.stringContaining('apart from null')],
    met: [null],
  })
})

test.each([
  { allOf: [optional({ a: text }), optional({ a: number })] },
  { allOf: [number, { type: 'integer' }] },
  { ...number, minimum: 1, maximum: 1 },
  { type: ['number', 'string'], minimum: 2, maximum: 1 },
  { ...text, minimum: 2, maximum: 1 },
  { type: 'object', nullable: true, enum: [null] },
  { type: 'object', required: ['a'], patternProperties: { '^a': text }, ...closed },
  { ...text, anyOf: [number, text] },
])('%j can be met, and gets no warning', async (schema) => {
  const { warnings, met } = await outcomeOf(schema)
  expect(warnings).toEqual([])
  expect(met).not.toEqual([])
})

test.each([false, { not: {} }])('%j forbids on purpose, and gets no warning', async (schema) => {
  expect(await outcomeOf(schema)).toEqual({ warnings: [], met: [] })
})
