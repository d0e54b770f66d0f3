import { object, ref } from '../emit-support'
import { type Case, nothing, number, oneOfTexts, optional, text } from './cases'

const Song = optional({ name: text, bars: number })
const named = { Song }
const needsName = { named, fits: [{ name: 'a' }], misfits: [{ bars: 1 }, {}, { name: 1 }, []] }
const readsName = { ...needsName, reads: 'data.name.length' }
const either = [{ required: ['name'] }, { required: ['bars'] }]
const eitherOne = {
  fits: [{ name: 'a' }, { bars: 1 }],
  misfits: [{}, { name: 1 }, 7],
  reads: 'data.name?.length',
}

export const COMBINATIONS: Record<string, Case> = {
  'required as a part': { schema: { allOf: [ref('Song'), { required: ['name'] }] }, ...readsName },
  'required as the first part': { schema: { allOf: [{ required: ['name'] }, Song] }, ...readsName },
  'required as a named part': {
    schema: { allOf: [ref('Song'), ref('Titled')] },
    ...readsName,
    named: { Song, Titled: { required: ['name'] } },
  },
  'required through two levels': {
    schema: { allOf: [ref('Cover')], required: ['name'] },
    ...readsName,
    named: { Song, Cover: { allOf: [ref('Song'), optional({ of: text })] } },
  },
  'required beside a nullable part': {
    schema: { allOf: [ref('Song')], required: ['name'] },
    ...needsName,
    named: { Song: { ...Song, nullable: true } },
    openapi: '3.0.3',
  },
  'required beside oneOf': {
    schema: { type: 'object', required: ['name'], oneOf: [ref('Song')] },
    ...readsName,
  },
  'required beside $ref': { schema: { ...ref('Song'), required: ['name'] }, ...readsName },
  'properties beside $ref': {
    schema: { ...ref('Song'), properties: { key: text }, required: ['key'] },
    named,
    fits: [{ name: 'a', key: 'c' }],
    misfits: [{ name: 'a' }, { name: 1, key: 'c' }],
  },
  'an enum beside $ref': {
    schema: object({ key: { ...ref('Key'), enum: ['c'] } }),
    named: { Key: oneOfTexts('c', 'd') },
    fits: [{ key: 'c' }],
    misfits: [{ key: 'd' }],
  },
  'anyOf beside properties': {
    schema: object({ id: text }, { anyOf: [object({ name: text }), object({ bars: number })] }),
    fits: [{ id: 'a', name: 'b' }],
    misfits: [{ id: 'a' }, { name: 'b' }],
    reads: 'data.id.length',
  },
  'anyOf beside oneOf': {
    schema: { anyOf: [object({ name: text })], oneOf: [object({ a: text }), object({ b: text })] },
    fits: [{ name: 'a', b: 'b' }],
    misfits: [{ name: 'a' }, { b: 'b' }],
  },
  'a type beside a named union with a typeless branch': {
    schema: { type: 'object', allOf: [ref('Entry')] },
    named: { Entry: { anyOf: [number, { properties: Song.properties }] } },
    fits: [{ name: 'a' }],
    misfits: [1, { name: 1 }],
  },
  'anyOf that only requires': { schema: { ...Song, anyOf: either }, ...eitherOne },
  'oneOf that only requires': { schema: { ...Song, oneOf: either }, ...eitherOne },
  'a part that narrows a property': {
    schema: { allOf: [ref('Song'), { properties: { name: { enum: ['a'] } } }] },
    named,
    fits: [{ name: 'a', bars: 1 }, {}],
    misfits: [{ name: 'b' }],
  },
  'parts that share one kind of value for a property': {
    schema: {
      allOf: [object({ a: { enum: ['x', null] } }), object({ a: { ...Song, nullable: true } })],
    },
    fits: [{ a: null }],
    misfits: [{ a: 'x' }, { a: {} }],
    openapi: '3.0.3',
  },
  'properties beside additional ones of another type': {
    schema: object({ bars: number }, { additionalProperties: text }),
    fits: [{ bars: 1 }, { bars: 1, key: 'c' }],
    misfits: [{ bars: 'a' }, { bars: 1, key: true }],
    reads: 'data.bars.toFixed()',
  },
  'a property beside a part whose additional ones have no type': {
    schema: {
      allOf: [{ additionalProperties: { properties: { name: text } } }, object({ bars: number })],
    },
    fits: [{ bars: 1 }, { bars: 1, verse: { name: 'a' } }],
    misfits: [{ bars: 'a' }, { bars: 1, verse: { name: 1 } }],
    reads: 'data.bars.toFixed()',
  },
  'optional properties beside patterns of another type': {
    schema: { ...Song, patternProperties: { '^x-': { type: 'boolean' } } },
    fits: [{}, { name: 'a', 'x-live': true }],
    misfits: [{ 'x-live': 1 }],
  },
  'a closed object with no properties': {
    schema: { type: 'object', additionalProperties: false },
    fits: [{}],
    misfits: [{ name: 'a' }],
  },
}

const spelt = (song: object, rest: Partial<Case> = {}): Case => ({
  schema: object({ song }),
  named,
  fits: [{ song: null }, { song: { name: 'a' } }],
  misfits: [{ song: { name: 1 } }, { song: 1 }, {}],
  reads: 'data.song?.name?.length',
  ...rest,
})
const OLD = { openapi: '3.0.3' }
const onlyNull = { fits: [{ song: null }], misfits: [{ song: 1 }], reads: '' }

export const NULLS: Record<string, Case> = {
  nullable: spelt({ ...Song, nullable: true }, OLD),
  'nullable beside allOf': spelt({ allOf: [ref('Song')], nullable: true }, OLD),
  'a branch that lists only null': spelt(
    { anyOf: [ref('Song'), { type: 'object', nullable: true, enum: [null] }] },
    OLD,
  ),
  'a list of types': spelt({ ...Song, type: ['object', 'null'] }),
  'a list of types beside oneOf': spelt({
    type: ['object', 'null'],
    oneOf: [ref('Song'), nothing],
  }),
  'a list of types beside a typeless part': spelt({
    type: ['object', 'null'],
    allOf: [{ properties: Song.properties }],
  }),
  'a constant': spelt({ const: null }, onlyNull),
  'an enum': spelt({ enum: [null] }, onlyNull),
  'a list of types does not widen an enum': spelt(
    { type: ['string', 'null'], enum: ['a'] },
    { fits: [{ song: 'a' }], misfits: [{ song: null }], reads: 'data.song.length' },
  ),
}

const list = (rules: object) => ({ type: 'array', ...rules })

export const LISTS: Record<string, Case> = {
  'a tuple with a rest': {
    schema: list({ prefixItems: [text], items: number, minItems: 1 }),
    fits: [['a'], ['a', 1, 2]],
    misfits: [['a', 'b'], [], [1]],
  },
  'a tuple with an optional tail': {
    schema: list({ prefixItems: [number, number, text], minItems: 2, maxItems: 3 }),
    fits: [
      [1, 2],
      [1, 2, 'a'],
    ],
    misfits: [[1], [1, 2, 3], [1, 2, 'a', 'b']],
  },
  'a closed tuple': {
    schema: list({ prefixItems: [text], items: false }),
    fits: [[], ['a']],
    misfits: [['a', 'b']],
  },
  'lists in a list': {
    schema: list({ items: { type: ['array'], items: number } }),
    fits: [[[1], []]],
    misfits: [[1], [['a']]],
  },
  'tuples in a list': {
    schema: list({ items: list({ prefixItems: [text, number], minItems: 2 }) }),
    fits: [[], [['a', 1]]],
    misfits: [['a', 1]],
  },
  'a list that holds itself': {
    schema: ref('Tree'),
    named: { Tree: list({ items: { oneOf: [number, ref('Tree')] } }) },
    fits: [[1, [2, [3]]]],
    misfits: [[1, ['a']]],
  },
  'a counted list': {
    schema: list({ items: text, minItems: 1, maxItems: 2 }),
    switches: { arrayLength: true },
    fits: [['a'], ['a', 'b']],
    misfits: [[], ['a', 'b', 'c']],
  },
  'an enum that belongs on the items': {
    schema: list({ items: text, enum: ['a', 'b'] }),
    fits: [[], ['b', 'a']],
    misfits: ['a', ['c']],
    beyondAjv: 'to the letter, nothing meets it',
  },
  'items with no type': { schema: object({ a: { items: text } }), fits: [{ a: { b: 1 } }] },
}

export const NAMES: Record<string, Case> = {
  'a root type called Record': {
    schema: optional({ best: ref('Record'), rest: { type: 'object' } }),
    named: { Record: optional({ bars: number }) },
    switches: { rootTypes: true, rootTypesNoSchemaPrefix: true },
    fits: [{ best: { bars: 1 }, rest: { a: 1 } }],
    misfits: [{ best: 1 }],
  },
}
