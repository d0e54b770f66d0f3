/** A type as text, with what is needed to put it inside another. */
export interface Code {
  text: string
  /** How loosely it binds, from the tightest on. */
  form: 'atom' | 'readonly' | 'intersection' | 'union' | 'unknown'
  /** It says only which kinds of value it holds, so any narrower type can take its place. */
  isPlain?: boolean
  branches?: Code[] | undefined
}

const FORMS: Code['form'][] = ['atom', 'readonly', 'intersection', 'union', 'unknown']

export const atom = (text: string): Code => ({ text, form: 'atom' })
export const plain = ({ text, form, branches }: Code): Code => ({
  text,
  form,
  isPlain: true,
  branches,
})

export const UNKNOWN: Code = plain(atom('unknown'))
export const NEVER: Code = atom('never')

/** Text from a user, which can be any type. */
export const foreign = (text: string): Code => ({
  text,
  form: /^[\w$.]+$/.test(text) ? 'atom' : 'unknown',
})

/** The text of `code`, in brackets if it binds more loosely than `limit`. */
export const within = ({ text, form }: Code, limit: Code['form']): string =>
  FORMS.indexOf(form) > FORMS.indexOf(limit) ? `(${text})` : text

const distinct = (codes: Code[]): Code[] => [
  ...new Map(codes.map((code) => [code.text, code])).values(),
]

export function union(codes: Code[]): Code {
  if (codes.length === 1) return codes[0] as Code
  const all = codes.flatMap((code) => code.branches ?? code)
  const branches = distinct(all).filter(({ text }) => text !== NEVER.text)
  if (branches.some(({ text }) => text === UNKNOWN.text)) return UNKNOWN
  const isPlain = branches.length > 0 && codes.every((code) => code.isPlain)
  if (branches.length <= 1) return { ...(branches[0] ?? NEVER), isPlain }
  const text = branches.map((branch) => within(branch, 'union')).join(' | ')
  return { text, form: 'union', isPlain, branches }
}

/** The factors must all hold the same kinds of value. Of plain ones alone, the first is kept. */
export function intersection(codes: Code[]): Code {
  const known = codes.filter(({ text }) => text !== UNKNOWN.text)
  if (known.length <= 1) return known[0] ?? UNKNOWN
  const factors = distinct(known.filter(({ isPlain }) => !isPlain))
  if (factors.length <= 1) return factors[0] ?? known[0] ?? UNKNOWN
  if (factors.some(({ text }) => text === NEVER.text)) return NEVER
  const text = factors.map((factor) => within(factor, 'intersection')).join(' & ')
  return { text, form: 'intersection' }
}

/** An object type, with each of `members` on lines of its own. */
export const block = (members: string[]): Code =>
  atom(`{\n  ${members.join('\n').replaceAll('\n', '\n  ')}\n}`)

export const keyText = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
