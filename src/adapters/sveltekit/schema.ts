import { MOST_ISSUES } from '../../contract/limits'
import { readForm } from './form'
import { findIssue, type Issue, isRecord, type RecordShape } from './shape'
import type { RemoteType, Schema, Validation } from './types'

function validate(shape: RecordShape, input: unknown): Validation<unknown> {
  const issue = findIssue(shape, input)
  return issue ? { issues: [issue] } : { value: input ?? undefined }
}

async function validateForm(shape: RecordShape, input: unknown): Promise<Validation<unknown>> {
  // Kit adds the key of `form.for(key)` as `id`.
  const { id: _, ...fields } = isRecord(input) ? input : { id: undefined }
  const checked = validate(shape, fields)
  if (checked.issues) return checked
  const issues: Issue[] = []
  const value = await readForm(shape, fields, issues)
  return issues.length > 0 ? { issues: issues.slice(0, MOST_ISSUES) } : { value }
}

/** The Standard Schema that stands between a browser and the server's credentials. */
export function createSchema(type: RemoteType, shape: RecordShape): Schema<unknown> {
  const check = type === 'form' ? validateForm : validate
  return {
    '~standard': { version: 1, vendor: 'specfetch', validate: (input) => check(shape, input) },
  }
}
