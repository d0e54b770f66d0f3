/** Declares the enums of named schemas ahead of all others, so that the document's order names none. */
import { escapeKey } from '../../document/openapi/pointer'
import type { Model } from '../../model/model'
import { compare } from '../../model/names'
import type { NamedSchema, Schema } from '../../model/schema'
import { printNamed } from './printer'
import { type TypeFile, type TypeSettings, valueScope } from './scope'

const isExact = ({ key }: NamedSchema): boolean => /^[A-Z][A-Za-z\d]*$/.test(key)

const listsValuesFor = (schema: Schema, name: string): boolean =>
  [schema, ...(schema.allOf ?? [])].some(({ properties }) => properties?.get(name)?.source.enum)

/** Printing a type declares the enums inside it. The text is not needed. */
function declareInside(named: NamedSchema, settings: TypeSettings): void {
  const unused = (): string => ''
  const spellings = { model: unused, outerName: unused, globalName: unused }
  const file: TypeFile = { ...settings, ...spellings, hooks: {} }
  printNamed(named, valueScope({ file, view: 'both', path: named.schema.place }))
}

/** The better claim to a name goes first: a whole schema, then a property, then a discriminator's tag. */
export function declareNamedEnums({ named, tagValues }: Model, settings: TypeSettings): void {
  const { enums } = settings
  const sorted = [...named].sort(
    (a, b) => Number(isExact(b)) - Number(isExact(a)) || compare(a.key, b.key),
  )
  for (const { schema } of sorted) enums.declare(schema, schema.place)
  for (const one of sorted) declareInside(one, settings)
  for (const one of sorted) {
    for (const [name, values] of tagValues.get(one) ?? []) {
      if (listsValuesFor(one.schema, name)) continue
      enums.declare({ source: { enum: values } }, `${one.schema.place}/${escapeKey(name)}`)
    }
  }
}
