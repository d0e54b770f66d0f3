// The sender of the data chooses how many issues there are and how long, so both are bounded.

export const MOST_ISSUES = 50
const LONGEST_FIELD = 200
const LONGEST_MESSAGE = 300

const clip = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, '')}…` : text

export const clipField = (field: string): string => clip(field, LONGEST_FIELD)

export const clipMessage = (message: string): string => clip(message, LONGEST_MESSAGE)
