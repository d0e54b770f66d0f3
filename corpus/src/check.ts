import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { hasArrayQueryOrForm, sampleCall } from './call'
import { compare, type Verdict } from './compare'
import { typeErrors } from './compile'
import type { Source } from './documents'
import { checkMocks, type MockCheck, noMocks } from './mocks/check'
import { type Node, operationsOf } from './openapi'
import { importGenerated, type Setup } from './project'
import { type BodyCheck, checkBodies } from './types/bodies'
import { compareVerdicts, type VerdictCheck } from './verdicts/compare'

export interface Comparison extends Verdict {
  label: string
  hasArrayQueryOrForm: boolean
}

export interface Outcome {
  name: string
  generated: boolean
  compiled: boolean
  /** What stopped it from being generated, compiled or imported. */
  errors: string[]
  hintsBytes: number
  comparisons: Comparison[]
  types: BodyCheck
  verdicts: VerdictCheck
  mocks: MockCheck
}

/** The gzipped size of the table as it is written, without the code around it. */
function hintsBytes(output: string): number {
  const table = /readHints\((\{.*?\n\})\)/s.exec(readFileSync(join(output, 'client.ts'), 'utf8'))
  if (!table?.[1]) throw new Error('client.ts has no table of hints')
  return gzipSync(table[1]).length
}

async function compareAll(document: Node, output: string): Promise<Comparison[]> {
  const exported = await importGenerated(output, 'operations.ts')
  const named = new Map(Object.values(exported).map((one) => [`${one.method} ${one.path}`, one]))

  const comparisons: Comparison[] = []
  for (const operation of operationsOf(document)) {
    const label = `${operation.method} ${operation.path}`
    const call = sampleCall(document, operation)
    const verdict = named.has(label)
      ? await compare(named.get(label), call)
      : { rules: [], faults: ['operations.ts does not export it'] }
    comparisons.push({ label, hasArrayQueryOrForm: hasArrayQueryOrForm(call), ...verdict })
  }
  return comparisons
}

export async function checkDocument({ name, file }: Source, setup: Setup): Promise<Outcome> {
  const output = join(setup.project, name)
  const outcome: Outcome = {
    name,
    generated: false,
    compiled: false,
    errors: [],
    hintsBytes: 0,
    comparisons: [],
    types: { bodies: 0, examples: 0, faults: [] },
    verdicts: { counts: {}, rules: {}, faults: [] },
    mocks: noMocks(),
  }
  try {
    const { files } = await setup.generate({ input: file, output, validators: true, mocks: true })
    outcome.generated = true
    const document: Node = JSON.parse(readFileSync(file, 'utf8'))
    if (setup.compiles) {
      outcome.errors = typeErrors(
        files.filter((one) => !setup.isMocksOnly || one.endsWith('mocks.ts')),
      )
      outcome.compiled = outcome.errors.length === 0
    }
    outcome.mocks = await checkMocks(document, output, setup)
    if (setup.isMocksOnly) return outcome
    if (setup.compiles) outcome.types = checkBodies(document, output)
    outcome.hintsBytes = hintsBytes(output)
    outcome.comparisons = await compareAll(document, output)
    const { contract } = await importGenerated(output, 'validators.ts')
    outcome.verdicts = compareVerdicts(document, contract)
  } catch (error) {
    outcome.errors.push(String(error))
  }
  return outcome
}
