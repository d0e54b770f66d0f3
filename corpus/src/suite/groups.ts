// Reads the JSON Schema Test Suite, as its repository lays it out or joined into one file.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'

export interface Group {
  file: string
  description: string
  schema: unknown
  tests: { description: string; data: unknown; valid: boolean }[]
}

const DRAFT = 'draft2020-12'

function filesAt(path: string): string[] {
  if (!existsSync(path)) throw new Error(`${path} does not exist.`)
  if (!statSync(path).isDirectory()) return [path]
  const folder = [join(path, 'tests', DRAFT), join(path, DRAFT)].find(existsSync) ?? path
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(folder, name))
}

function groupsIn(file: string): Group[] {
  let groups: Group[] | undefined
  try {
    groups = JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    throw new Error(`${file} cannot be read as JSON: ${(error as Error).message}`)
  }
  const isGroup = (group: Group): boolean => Array.isArray(group?.tests) && 'schema' in group
  if (!Array.isArray(groups) || !groups.every(isGroup)) {
    throw new Error(`${file} is no list of groups, each with "schema" and "tests".`)
  }
  return groups.map((group) => ({ ...group, file: group.file ?? basename(file) }))
}

export function readGroups(path: string): Group[] {
  const groups = filesAt(path).flatMap(groupsIn)
  if (!groups.some(({ tests }) => tests.length > 0)) throw new Error(`${path} holds no tests.`)
  return groups
}
