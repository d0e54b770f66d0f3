import { BODY_RULES } from './bodies'
import { HEADER_RULES } from './headers'
import type { Rule } from './rule'
import { URL_RULES } from './urls'

export type { Rule }

/** Outermost first. docs/corpus.md gives the ground for each. */
export const RULES: Rule[] = [...HEADER_RULES, ...URL_RULES, ...BODY_RULES]
