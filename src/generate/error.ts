/** A failure that the user can put right. Its message names the cause and the place. */
export class GenerateError extends Error {
  override name = 'GenerateError'
}

/** Reports a fault that does not stop generation. */
export type Warn = (message: string) => void

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  ECONNREFUSED: 'the connection was refused',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is where a folder should be',
  EISDIR: 'it is a folder',
  ENOENT: 'no such file',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is where a folder should be',
  ENOTFOUND: 'the host name is unknown',
  EROFS: 'the file system is read-only',
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Why a system call or a library failed, in words that fit after a colon. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  // fetch says only "fetch failed", and keeps the reason in `cause`.
  if (error.cause instanceof Error) return reasonOf(error.cause)
  const code = errorCode(error) ?? ''
  return SYSTEM_REASONS[code] ?? (error.message || code)
}

/** What a user's own function threw, in its own words. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
