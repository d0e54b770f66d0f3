/** Far above any real API's needs, and low enough to refuse a runaway input in seconds. */
export const LIMITS = {
  /** Of all the files of a document together. */
  mebibytes: 256,
  files: 10_000,
  depth: 256,
  /** Values that YAML aliases, or `$ref`s that must be inlined, add by repeating others. */
  repeatedValues: 1_000_000,
  redirects: 10,
  downloadSeconds: 60,
}

export const MAX_BYTES = LIMITS.mebibytes * 2 ** 20
