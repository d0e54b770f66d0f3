/** Which generated files the user's compiler is told to skip. Code that uses them is checked as fully. */
import type { EmitOptions } from './options'

/**
 * Always for stored schemas: the compiler traces each use of a constant back through every
 * declaration above it, which would double its time on a large API.
 */
export const UNCHECKED =
  '// @ts-nocheck: the exports keep their types, and checking this file is slow.\n'

/** A file of fewer characters costs too little to give up its check. */
const LARGE = 200_000

export const uncheckedIfLarge = (source: string): string =>
  source.length < LARGE ? source : UNCHECKED + source

/** Whether the types may hold the user's own code, in which a mistake has to be reported. */
export function holdsUserCode({ formats = {}, openapiTypescript = {} }: EmitOptions): boolean {
  const { inject, transform, postTransform, transformProperty } = openapiTypescript
  const importsTypes = Object.values(formats).some((type) => typeof type === 'object')
  return importsTypes || Boolean(inject || transform || postTransform || transformProperty)
}
