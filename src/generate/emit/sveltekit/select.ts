import type { RecordShape } from '../../../adapters/sveltekit/shape'
import type { RemoteType } from '../../../adapters/sveltekit/types'
import { toPattern } from '../../document/filter/filter'
import { GenerateError, type Warn } from '../../error'
import type { NamedOperation } from '../../model/names'
import { labelOf } from '../../model/operations'
import type { EmitOptions } from '../options'
import { formShape, NotAForm } from './form-shape'
import { argumentShape } from './shapes'

export interface Remote extends NamedOperation {
  type: RemoteType
  shape: RecordShape
  /** The queries that a success refreshes. */
  invalidates: Remote[]
}

const TYPE = 'x-remote-type'
const INVALIDATES = 'x-remote-invalidates'
const READS = ['get', 'head', 'query']

function refuse(entry: NamedOperation, problem: string): never {
  throw new GenerateError(`${labelOf(entry)}: ${problem}.`)
}

const isCalled = ({ name, id }: NamedOperation, text: string): boolean =>
  text === name || text === id

function included(operations: NamedOperation[], texts: readonly string[]): NamedOperation[] {
  return texts.flatMap((text) => {
    const pattern = toPattern(text)
    const found = operations.filter(
      (entry) => isCalled(entry, text) || pattern.matches(entry.path, entry.tags),
    )
    if (found.length > 0) return found
    throw new GenerateError(`remoteInclude "${text}" matches no operation's name, tag or path.`)
  })
}

function wantedType(entry: NamedOperation, prefersForms = false): RemoteType {
  const { [TYPE]: type } = entry.source
  const isRead = READS.includes(entry.method)
  if (type === undefined) return isRead ? 'query' : prefersForms ? 'form' : 'command'
  if (type !== 'query' && type !== 'command' && type !== 'form') {
    refuse(entry, `${TYPE} must be "query", "command" or "form"`)
  }
  // A link on any site can run a query. POST is allowed because searches use it.
  if (type === 'query' && !isRead && entry.method !== 'post') {
    refuse(entry, `${TYPE} cannot be "query", since this method writes`)
  }
  return type
}

function toRemote(entry: NamedOperation, type: RemoteType, warn: Warn): Remote {
  try {
    const shape = type === 'form' ? formShape(entry) : argumentShape(entry)
    return { ...entry, type, shape, invalidates: [] }
  } catch (error) {
    if (!(error instanceof NotAForm)) throw error
    warn(`${labelOf(entry)} is a command and not a form, since ${error.message}.`)
    return toRemote(entry, 'command', warn)
  }
}

function invalidatedBy(remote: Remote, remotes: Remote[]): Remote[] {
  const { [INVALIDATES]: names } = remote.source
  if (names === undefined) return []
  if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
    refuse(remote, `${INVALIDATES} must be a list of operation ids`)
  }
  if (remote.type === 'query') refuse(remote, `a query cannot have ${INVALIDATES}`)
  const queries = names.map((name) => {
    const target =
      remotes.find(({ id }) => id === name) ?? remotes.find((other) => other.name === name)
    if (target?.type === 'query') return target
    const fault = target
      ? `is a ${target.type} and not a query`
      : `is not a remote function. Check its spelling, and give it ${TYPE} or include it`
    return refuse(remote, `${INVALIDATES} names "${name}", which ${fault}`)
  })
  return [...new Set(queries)]
}

/** The operations that become public endpoints: the annotated ones, and those asked for by name. */
export function selectRemotes(
  operations: NamedOperation[],
  { remoteInclude = [], remoteForms }: EmitOptions,
  warn: Warn,
): Remote[] {
  for (const entry of operations) {
    for (const key of Object.keys(entry.source)) {
      if (!key.startsWith('x-remote-') || key === TYPE || key === INVALIDATES) continue
      warn(`${labelOf(entry)}: ${key} is ignored. The annotations are ${TYPE} and ${INVALIDATES}.`)
    }
  }
  const asked = new Set(included(operations, remoteInclude))
  const remotes = operations
    .filter((entry) => asked.has(entry) || TYPE in entry.source || INVALIDATES in entry.source)
    .map((entry) => toRemote(entry, wantedType(entry, remoteForms), warn))
  for (const remote of remotes) remote.invalidates = invalidatedBy(remote, remotes)
  if (remotes.length === 0) {
    warn(`There are no remote functions. Give an operation ${TYPE}, or use --remote-include.`)
  }
  return remotes
}
