import type { HintedStyle } from '../types/hints'
import type { ParameterLocation } from '../types/serializers'
import { writeStyled } from './notation'
import { membersOf, toPlain } from './values'

/** Joins the pairs of a query or a form. A member with no value has none. */
export const joinPairs = (pairs: (string | undefined)[], separator = '&'): string =>
  pairs.filter(Boolean).join(separator)

/** Writes one parameter, or gives `undefined` when it has no value. */
export function serializeParameter(
  location: ParameterLocation,
  name: string,
  input: unknown,
  chosen: HintedStyle = {},
  depth = 0,
): string | undefined {
  const value = toPlain(chosen.toText?.(input) ?? input)
  if (value === undefined) return undefined
  if (typeof value === 'string') return writeStyled(location, name, value, chosen)
  if (depth > 64) throw new TypeError('it has a cycle or nests too deeply')

  const members = membersOf(value)
  if (!members.length) return undefined
  const isList = Array.isArray(value)
  const { style = 'form', explode, allowReserved } = chosen
  const isExplodedForm = !isList && style === 'form' && (explode ?? chosen.style)
  // Brackets are what servers expect of nesting, and of an object with no style.
  const isBracketed =
    style === 'deepObject' ||
    (!isList && (explode ?? chosen.style) === undefined) ||
    members.some(([, member]) => typeof member !== 'string')
  if (location !== 'query' || !(isExplodedForm || isBracketed)) {
    return writeStyled(location, name, members, chosen, isList)
  }

  // Each member is a parameter in its own right: `key=value`, or `name[key]=value`.
  return joinPairs(
    members.map(([key, member]) =>
      isExplodedForm
        ? serializeParameter(location, key as string, member, { allowReserved })
        : serializeParameter(
            location,
            `${name}[${key}]`,
            member,
            { style: 'deepObject', allowReserved },
            depth + 1,
          ),
    ),
  )
}
