// A message says what the schema asks. It never quotes the value, which may be a secret.

export const REQUIRED = 'is required'
export const NOT_ALLOWED = 'is not allowed'

export function mustBeOneOf(values: unknown[]): string {
  const shown = values.map((value) => (typeof value === 'bigint' ? value : JSON.stringify(value)))
  return shown.length > 0
    ? `must be ${shown.length > 1 ? 'one of ' : ''}${shown.join(', ')}`
    : NOT_ALLOWED
}

const withArticle = (type: unknown): string =>
  type === 'null' ? type : `${/^[aio]/.test(type as string) ? 'an' : 'a'} ${type}`

/** `mark` names what the types have in place of a string. */
export function mustBeOfType(types: unknown[] = [], mark?: string): string {
  const names = types.map((type) =>
    mark && type === 'string' ? (mark === 'file' ? mark : 'date') : type,
  )
  return names.length > 0 ? `must be ${names.map(withArticle).join(' or ')}` : NOT_ALLOWED
}

export const counted = (count: number, unit: string): string =>
  `${count} ${unit}${count === 1 ? '' : 's'}`
