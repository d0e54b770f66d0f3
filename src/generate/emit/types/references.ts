import { choicesOf, partsOf } from '../../model/composition'
import { domainOf } from '../../model/domain'
import type { NamedSchema, Schema } from '../../model/schema'
import type { Kind } from '../../model/values'
import { atom, type Code, intersection, plain, UNKNOWN, union } from './code'
import { standInFor } from './custom'
import { hasObjectRules } from './objects'
import { isShown, type Scope } from './scope'

const keywordFor = (kind: Kind): Code => atom(kind === 'array' ? 'unknown[]' : kind)

/** Whether a part's type would say more than which kinds of value it admits. */
function narrows(part: Schema, { file, view }: Scope): boolean {
  const names = [...(part.properties?.keys() ?? []), ...(part.required ?? [])]
  const rest = part.additionalProperties
  return Boolean(
    part.values ||
      part.items ||
      part.prefixItems ||
      part.patternProperties ||
      (rest && rest.values?.length !== 0) ||
      names.some((name) => isShown(part, name, view)) ||
      domainOf(part).kinds?.some((kind) => standInFor(part, kind, file)),
  )
}

/** The name of a model, cut down to the kinds of value that the scope leaves. */
export function printReference(named: NamedSchema, scope: Scope): Code {
  const { kinds, file, view } = scope
  let code = atom(file.model(named, view))
  if (!kinds) return code

  const own = domainOf(named.schema).kinds
  const parts = partsOf(named.schema)
  if (!own) {
    if (!kinds.includes('object') || !parts.some(hasObjectRules)) return UNKNOWN
    // One branch that names no kind leaves the kinds of the others in the model's type.
    if (parts.some((part) => choicesOf(part).length > 0))
      code = intersection([code, atom('object')])
    return union([code, ...kinds.filter((kind) => kind !== 'object').map(keywordFor)])
  }
  const excess = own.filter((kind) => !kinds.includes(kind))
  if (excess.length > 0) {
    const left = excess.join() === 'null' ? atom('{}') : union(kinds.map(keywordFor))
    code = intersection([code, left])
  }
  const isChosen = file.hooks.transform && own.join() !== 'object'
  return isChosen || parts.some((part) => narrows(part, scope)) ? code : plain(code)
}
