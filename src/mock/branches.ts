// Finds the branches of a model's unions that a set of overrides belongs to.
import { fits } from '../validator/check'
import type { Linked, Side } from '../validator/format'

interface Match {
  /** Rises with each override that the schema declares, and falls far with each that it refuses. */
  score: number
  branches: Linked[]
}

const REFUSED = -1000

export function branchesFor(
  root: Linked,
  overrides: Record<string, unknown>,
  side: Side,
): Linked[] {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined)

  function match(schema: Linked, above: Linked[]): Match {
    if (typeof schema === 'boolean' || above.includes(schema)) return { score: 0, branches: [] }
    const { type = 'object', properties = {}, $ref, allOf = [], oneOf, anyOf } = schema
    const inner = (one: Linked): Match => match(one, [...above, schema])
    const own = given
      .filter(([name]) => Object.hasOwn(properties, name))
      .map(([name, value]) => (fits(properties[name] ?? true, value, side) ? 1 : REFUSED))
    if (![type].flat().includes('object')) own.push(REFUSED)

    const parts = [...($ref ? [$ref()] : []), ...allOf].map(inner)
    for (const union of [oneOf, anyOf]) if (union?.length) parts.push(bestOf(union, inner))
    return {
      score: [...own, ...parts.map(({ score }) => score)].reduce((sum, one) => sum + one, 0),
      branches: parts.flatMap(({ branches }) => branches),
    }
  }
  return match(root, []).branches
}

/** Names no branch if all match alike, which leaves the choice to the seed. */
function bestOf(union: Linked[], match: (branch: Linked) => Match): Match {
  const matches = union.map((branch) => ({ branch, ...match(branch) }))
  const best = matches.reduce((one, other) => (other.score > one.score ? other : one))
  const isOpen = matches.every(({ score, branches }) => score === best.score && !branches.length)
  return { score: best.score, branches: isOpen ? [] : [best.branch, ...best.branches] }
}
