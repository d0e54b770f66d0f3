import { GenerateError, reasonOf, type Warn } from '../../error'
import { listsUnsafeInteger } from '../../model/integers'
import type { Model } from '../../model/model'

export const typesFailure = (cause: unknown): GenerateError =>
  new GenerateError(`Cannot turn the document into types: ${reasonOf(cause)}`, { cause })

export function warnOfRounding({ schemas }: Model, warn: Warn): void {
  for (const { place } of schemas.filter(listsUnsafeInteger)) {
    warn(
      `${place}: it lists an integer that a number cannot hold. Use --int64 bigint to keep it exact.`,
    )
  }
}
