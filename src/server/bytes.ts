import { type Outcome, runSchema, type Schema } from '../contract/schema'
import { UnsupportedBody } from './read'

async function accepted(schema: Schema, value: unknown): Promise<{ value: unknown } | undefined> {
  try {
    const outcome = await runSchema(schema, value, 'body')
    return outcome.issues ? undefined : outcome
  } catch {
    // A schema that calls a Blob's methods throws for anything else.
    return undefined
  }
}

/**
 * A Blob is an object, so it passes a schema whose members are all optional. Standard Schema does
 * not say what a schema is for, so this asks whether an object that holds no bytes fares the same.
 */
async function passedAsObject(schema: Schema, blob: Blob, output: unknown): Promise<boolean> {
  const isKept = output === blob
  // Of a built-in class like Blob, since ArkType copies all other objects to add defaults.
  const decoy = new WeakSet()
  if (!isKept) {
    Object.defineProperties(decoy, { size: { value: blob.size }, type: { value: blob.type } })
  }
  const outcome = await accepted(schema, decoy)
  if (!outcome || isKept !== (outcome.value === decoy)) return false
  // A schema that takes anything takes bytes too.
  return !(await accepted(schema, Symbol()))
}

/** Bytes go to a schema that wants them. For any other, bytes with no media type are read as JSON. */
export async function checkBytes(schema: Schema, blob: Blob, mediaType: string): Promise<Outcome> {
  const outcome = await runSchema(schema, blob, 'body')
  if (!outcome.issues && !(await passedAsObject(schema, blob, outcome.value))) return outcome
  const json: unknown = mediaType ? undefined : await new Response(blob).json().catch(() => {})
  if (json !== undefined) return runSchema(schema, json, 'body')
  if (outcome.issues) return outcome
  throw new UnsupportedBody('This route takes no bytes: send JSON or a form, with its Content-Type')
}
