// Type instantiations on GitHub's API, as `tsc --extendedDiagnostics` counts them.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { figure, printTable, ratio } from './support/figures.mjs'
import { compilerOptions, root } from './support/project.mjs'
import { clients, createProject, program } from './support/type-programs.mjs'

const folder = createProject()

function instantiations(client, operationCount) {
  writeFileSync(join(folder, 'calls.ts'), program(client, operationCount))
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['calls.ts'] }),
  )
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder, '--extendedDiagnostics'],
    { encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(`The calls do not compile:\n${stdout}`)
  return Number(/^Instantiations:\s+(\d+)/m.exec(stdout)[1])
}

const counts = Object.entries(clients).map(([name, client]) => ({
  name,
  one: instantiations(client, 1),
  many: instantiations(client, 200),
}))
const peer = counts.find(({ name }) => name === 'openapi-fetch')

printTable(
  ['Instantiations', '1 operation', '200 operations', '200, against openapi-fetch'],
  counts.map(({ name, one, many }) => [name, figure(one), figure(many), ratio(many, peer.many)]),
)
