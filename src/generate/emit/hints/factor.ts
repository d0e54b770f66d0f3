import type {
  Field,
  HintsTable,
  OperationRow,
  Place,
  Settings,
  Shape,
  SharedRow,
} from '../../../core/hints/table'
import { isForm, isJson, JSON_TYPE } from '../../../core/media-types'
import { type DeclaredField, fieldForShape } from '../../model/fields'

/** Everything about one operation. A setting that is left out does not matter to it. */
export interface OperationFacts {
  key: string
  settings: Settings
  fields: DeclaredField[]
}

const DEFAULTS: Required<Settings> = {
  server: '',
  mediaType: JSON_TYPE,
  filesAsMultipart: false,
  accept: JSON_TYPE,
  binary: false,
  replies: {},
  security: [],
}
const SETTINGS = Object.keys(DEFAULTS) as (keyof Settings)[]
const PLACES: Place[] = ['path', 'query', 'header', 'cookie', 'form', 'multipart']
// Not text: a shared field also reaches undeclared values, such as an API key from `with()`.
const SHARED_SHAPES: Shape[] = ['array', 'object']

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** The value to share, if one is more common than the default. Ties never depend on order. */
function worthSharing<Value>(values: Value[], usual: Value): Value | undefined {
  const counts = new Map<string, number>()
  for (const text of values.map((value) => JSON.stringify(value))) {
    counts.set(text, (counts.get(text) ?? 0) + 1)
  }
  const [top] = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
  return top && top[1] > (counts.get(JSON.stringify(usual)) ?? 0) ? JSON.parse(top[0]) : undefined
}

// A flat call sends `{}` even where no body is declared, and only these types can carry that.
const isShareable = (name: keyof Settings, value: unknown): boolean =>
  value !== undefined &&
  (name !== 'mediaType' || isJson(value as string) || isForm(value as string))

function sharedRow(operations: OperationFacts[]): SharedRow {
  const shared: SharedRow = {}
  for (const name of SETTINGS) {
    const values = operations
      .map(({ settings }) => settings[name])
      .filter((value) => isShareable(name, value))
    const value = worthSharing(values, DEFAULTS[name])
    if (value !== undefined) Object.assign(shared, { [name]: value })
  }

  const fields = operations.flatMap((operation) => operation.fields)
  for (const place of PLACES) {
    for (const shape of SHARED_SHAPES) {
      const declared = fields.filter(
        (field) => field.place === place && field.shapes.includes(shape),
      )
      const field = worthSharing<Field>(
        declared.map(({ field }) => field),
        {},
      )
      if (field && declared.length > 2) shared[place] = { ...shared[place], [shape]: field }
    }
  }
  return shared
}

function operationRow({ settings, fields }: OperationFacts, shared: SharedRow): OperationRow {
  const row: OperationRow = {}
  for (const name of SETTINGS) {
    const value = settings[name]
    if (value !== undefined && !isSame(value, shared[name] ?? DEFAULTS[name]))
      Object.assign(row, { [name]: value })
  }
  for (const { place, name, shapes, field } of fields) {
    const isCovered = shapes.every((shape) =>
      isSame(fieldForShape(field, shape), shared[place]?.[shape] ?? {}),
    )
    if (!isCovered) row[place] = { ...row[place], [name]: field }
  }
  return row
}

/** Says once what most operations have in common, and for each only how it differs. */
export function factor(operations: OperationFacts[]): Pick<HintsTable, 'shared' | 'operations'> {
  const shared = sharedRow(operations)
  const rows = operations.map((facts) => [facts.key, operationRow(facts, shared)] as const)
  return {
    shared,
    operations: Object.fromEntries(rows.filter(([, row]) => Object.keys(row).length > 0)),
  }
}
