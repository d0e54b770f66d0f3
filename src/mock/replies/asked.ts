import type { JsonCodec } from '../../core/types/serializers'
import { rootOf } from '../../server/document-body'
import type { Linked } from '../../validator/format'
import type { Described, StoredOperation } from '../format'

/** A request for a mock reply. */
export interface Asked {
  /** Such as `GET /pets/{id}`. */
  key: string
  operation: StoredOperation
  request: Request
  path: Record<string, unknown>
  query: Record<string, unknown>
  seed: string
  parse: JsonCodec['parse']
}

/** What one value of a reply is made from. */
export interface Recipe {
  schema: Linked
  examples: unknown[]
  seed: string
}

export const recipeOf = (
  { schema, examples = '[]' }: Described,
  { seed, parse }: Asked,
): Recipe => ({
  schema: rootOf(schema),
  examples: parse(examples) as unknown[],
  seed,
})
