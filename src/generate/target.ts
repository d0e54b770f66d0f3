import { statSync } from 'node:fs'

/** The output that stands for standard output. */
export const STDOUT = '-'

/** A `folder` gets a client. The others get the types alone. */
export type Target = 'folder' | 'file' | 'stdout'

export const hasTypeScriptName = (output: string): boolean => /\.[cm]?ts$/i.test(output)

export const isDeclarationFile = (output: string): boolean => /\.d\.[cm]?ts$/i.test(output)

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** A folder that is there stays one, whatever its name: it may hold a client that is in use. */
export function targetOf(output: string): Target {
  if (output === STDOUT) return 'stdout'
  return hasTypeScriptName(output) && !isFolder(output) ? 'file' : 'folder'
}
