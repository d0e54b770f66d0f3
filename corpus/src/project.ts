import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Node } from './openapi'

export interface Setup {
  generate(options: {
    input: string
    output: string
    validators: boolean
    mocks?: boolean
  }): Promise<{ files: string[] }>
  /** A project in which `specfetch` resolves to the build. */
  project: string
  compiles: boolean
  /** Leaves out the checks of types, requests and verdicts. */
  isMocksOnly: boolean
  /** The seed of the mocks. */
  seed: string
}

export function createProject(built: string): string {
  const project = mkdtempSync(join(tmpdir(), 'specfetch-corpus-'))
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  mkdirSync(join(project, 'node_modules'))
  symlinkSync(built, join(project, 'node_modules/specfetch'), 'junction')
  return project
}

export const importGenerated = (output: string, file: string): Promise<Node> =>
  import(pathToFileURL(join(output, file)).href)
