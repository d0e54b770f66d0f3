import { object, ref } from '../emit-support'
import { type Case, nothing, number, oneOfTexts, optional, tagged, text } from './cases'

const TAGS = 'only the discriminator ties a tag to a branch'
const shapes = [ref('Disc'), ref('Tile')]
const mapping = { disc: 'Disc', tile: 'Tile' }
const withTags = (disc: object, tile: object = disc) => ({
  Disc: object({ form: disc, radius: number }),
  Tile: object({ form: tile, side: number }),
})
const listed = withTags(oneOfTexts('disc'), oneOfTexts('tile'))
const open = withTags(text)
const children = {
  Disc: { allOf: [ref('Shape'), object({ radius: number })] },
  Tile: { allOf: [ref('Shape'), object({ side: number })] },
}
const union = { oneOf: shapes, ...tagged('form', mapping) }
const disc = { form: 'disc', radius: 1 }
const tile = { form: 'tile', side: 2 }
const narrows = { fits: [disc, tile], reads: `if (data.form === 'disc') data.radius.toFixed()` }
const crossed = { misfits: [{ form: 'tile', radius: 1 }, { form: 'disc' }], beyondAjv: TAGS }

export const DISCRIMINATORS: Record<string, Case> = {
  'with no mapping, a branch keeps its own enum': {
    schema: { oneOf: shapes, ...tagged('form') },
    named: listed,
    ...narrows,
    misfits: [{ ...disc, form: 'Disc' }],
  },
  'with no mapping and no enum, the name is the tag': {
    schema: { oneOf: shapes, ...tagged('form') },
    named: open,
    fits: [{ ...disc, form: 'Disc' }],
    misfits: [disc],
    reads: `if (data.form === 'Tile') data.side.toFixed()`,
    beyondAjv: TAGS,
  },
  'a mapping does not overrule an enum': {
    schema: { oneOf: shapes, ...tagged('form', { round: 'Disc', square: 'Tile' }) },
    named: listed,
    ...narrows,
    misfits: [{ ...disc, form: 'round' }],
  },
  'a mapping divides an enum that the branches share': {
    schema: union,
    named: { ...withTags(ref('Form')), Form: oneOfTexts('disc', 'tile') },
    ...narrows,
    ...crossed,
  },
  'a mapping may give bare names': {
    schema: { oneOf: shapes, discriminator: { propertyName: 'form', mapping } },
    named: open,
    ...narrows,
    ...crossed,
  },
  'two tags may lead to one branch': {
    schema: { oneOf: shapes, ...tagged('form', { ...mapping, ring: 'Disc' }) },
    named: open,
    fits: [disc, { ...disc, form: 'ring' }],
    ...crossed,
  },
  "the parent's mapping serves a union that has none": {
    schema: { oneOf: shapes, ...tagged('form') },
    named: { ...children, Shape: object({ form: text }, tagged('form', mapping)) },
    ...narrows,
    ...crossed,
  },
  'a parent lists the children that extend it': {
    schema: ref('Shape'),
    named: { ...children, Shape: object({ form: text }, union) },
    ...narrows,
    ...crossed,
    beyondAjv: 'it would never finish',
  },
  'an allOf over a union keeps the branches': {
    schema: { allOf: [ref('Shape'), optional({ label: text })] },
    named: { ...listed, Shape: union },
    ...narrows,
    fits: [{ ...disc, label: 'a' }, tile],
    misfits: [{ form: 'Subject' }, { ...disc, label: 1 }],
  },
  'another name for a union is that union': {
    schema: { allOf: [ref('Shape')] },
    named: { ...listed, Shape: union },
    ...narrows,
    misfits: [{ form: 'Subject' }],
  },
  'a union may hold a union': {
    schema: { oneOf: [ref('Shape'), ref('Dot')], ...tagged('form') },
    named: { ...listed, Shape: union, Dot: object({ form: oneOfTexts('dot') }) },
    ...narrows,
    fits: [disc, tile, { form: 'dot' }],
    misfits: [{ ...disc, form: 'Shape' }],
  },
  'a union may hold null': {
    schema: object({ shape: { ...union, oneOf: [...shapes, nothing] } }),
    named: listed,
    fits: [{ shape: null }, { shape: disc }],
    misfits: [{ shape: {} }],
  },
  'a boolean tag stays a boolean': {
    schema: { oneOf: shapes, ...tagged('form', { true: 'Disc', false: 'Tile' }) },
    named: withTags({ type: 'boolean', const: true }, { type: 'boolean', const: false }),
    fits: [
      { ...disc, form: true },
      { ...tile, form: false },
    ],
    misfits: [{ ...disc, form: 'true' }],
    reads: 'if (data.form) data.radius.toFixed()',
  },
  ...Object.fromEntries(
    Object.entries({
      'a constant': withTags({ type: 'integer', const: 1 }, { type: 'integer', const: 2 }),
      'only a type': withTags({ type: 'integer' }),
    }).map(([how, named]) => [
      `an integer tag with ${how} stays a number`,
      {
        schema: { oneOf: shapes, ...tagged('form', { 1: 'Disc', 2: 'Tile' }) },
        named,
        fits: [{ ...disc, form: 1 }],
        misfits: [{ ...disc, form: '1' }],
        reads: 'if (data.form === 2) data.side.toFixed()',
      },
    ]),
  ),
  'a branch is unchanged outside its union': {
    schema: ref('Disc'),
    named: {
      Disc: object({ form: oneOfTexts('flat', 'domed') }),
      Tile: object({ side: number }),
      Shape: { oneOf: shapes, ...tagged('form') },
    },
    fits: [{ form: 'flat' }, { form: 'domed' }],
    misfits: [{ form: 'Disc' }],
  },
  'each union gives a shared branch its own tag': {
    schema: union,
    named: { ...open, Other: { oneOf: shapes, ...tagged('form', { o: 'Disc', x: 'Tile' }) } },
    ...narrows,
    misfits: [{ ...disc, form: 'o' }],
    beyondAjv: TAGS,
  },
  'a part of a schema has no name to be its tag': {
    schema: { oneOf: [ref('Moves/anyOf/0'), ref('Moves/anyOf/1')], ...tagged('form') },
    named: { Moves: { anyOf: [object({ form: oneOfTexts('up', 'down') }), open.Tile] } },
    fits: [{ form: 'up' }, tile],
    misfits: [{ form: 'left' }],
  },
  'an open parent keeps the types of its properties': {
    schema: { allOf: [ref('Shape'), optional({ label: text })] },
    named: {
      Shape: object({ form: text, id: text }, { additionalProperties: true, ...tagged('form') }),
    },
    fits: [{ form: 'Subject', id: 'a', other: 1 }],
    misfits: [{ form: 'Subject', id: 1 }],
    reads: 'data.id.length',
  },
  'the branches of an anyOf with no mapping take any tag': {
    schema: { anyOf: shapes, ...tagged('form') },
    named: open,
    fits: [disc, tile],
    misfits: [{ form: 'disc' }],
  },
}
