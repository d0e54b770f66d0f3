/** Applies the user's `operationName` function, and checks what it returns. */
import { GenerateError, messageOf } from '../error'
import { isExportable, type NamedOperation, sortByName } from '../model/names'
import { labelOf } from '../model/operations'
import type { EmitOptions } from './options'

type OperationName = NonNullable<EmitOptions['operationName']>

// What `operations.ts` imports, and what its CommonJS form relies on.
const IN_SCOPE = ['GroupedOperation', 'Object', '__proto__', '__esModule']

function ask(operationName: OperationName, operation: NamedOperation): unknown {
  const { id, method, path, tags, summary, name } = operation
  try {
    return operationName({ id, method, path, tags: [...tags], summary, defaultName: name })
  } catch (cause) {
    throw new GenerateError(`operationName failed for ${labelOf(operation)}: ${messageOf(cause)}`, {
      cause,
    })
  }
}

function checked(answer: unknown, operation: NamedOperation, taken: ReadonlySet<string>): string {
  if (answer === undefined || answer === operation.name) return operation.name
  const refusal = (what: string, reason: string): GenerateError =>
    new GenerateError(`operationName returned ${what} for ${labelOf(operation)}. ${reason}.`)

  if (answer instanceof Promise) {
    // Its rejection would otherwise end the process before this error is shown.
    answer.catch(() => {})
    throw refusal('a promise', 'It cannot be async')
  }
  if (typeof answer !== 'string') {
    const kind = answer === null ? 'null' : `a value of type ${typeof answer}`
    throw refusal(kind, 'Return a name, or undefined to keep the default')
  }
  const quoted = JSON.stringify(answer)
  if (!isExportable(answer)) {
    throw refusal(
      quoted,
      'A name has letters, digits and "_", starts with no digit, and is no reserved word',
    )
  }
  if (taken.has(answer) || IN_SCOPE.includes(answer)) {
    throw refusal(quoted, 'The client uses that name for something else')
  }
  return answer
}

/** The same operations, sorted by their new names. `taken` has the client's other exports. */
export function renameOperations(
  operations: readonly NamedOperation[],
  operationName: OperationName,
  taken: ReadonlySet<string>,
): NamedOperation[] {
  const byName = new Map<string, NamedOperation>()
  for (const operation of operations) {
    const name = checked(ask(operationName, operation), operation, taken)
    const rival = byName.get(name)
    if (rival) {
      throw new GenerateError(
        `operationName leaves both ${labelOf(rival)} and ${labelOf(operation)} with the name "${name}".`,
      )
    }
    byName.set(name, { ...operation, name })
  }
  return sortByName([...byName.values()])
}
