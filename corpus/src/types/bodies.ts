import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { judgeOf } from '../ajv/judge'
import { isJson } from '../call'
import { programOf } from '../compile'
import { isRecord, type Node, operationsOf } from '../openapi'
import { examplesOf, literalType } from './examples'
import type { Side } from './readings'
import { Walk } from './walk'

export interface BodyCheck {
  bodies: number
  examples: number
  /** Each starts with its place in the document. */
  faults: string[]
}

interface Body {
  media: Node
  side: Side
  /** Its type, as a module beside `schema.ts` would write it. */
  type: string
}

function bodiesOf(document: Node): Body[] {
  const key = (name: string): string => `[${JSON.stringify(name)}]`
  const within = (holder: string, side: Side, content: Node = {}): Body[] =>
    Object.entries(content)
      .filter(([name, media]) => isJson(name) && !name.includes('*/') && isRecord(media?.schema))
      .map(([name, media]) => ({ media, side, type: `${holder}['content']${key(name)}` }))

  return operationsOf(document).flatMap(({ path, method, content, responses }) => {
    const operation = `paths${key(path)}${key(method)}`
    return [
      ...within(`NonNullable<${operation}['requestBody']>`, 'request', content),
      ...Object.entries(responses)
        .filter(([status]) => !status.startsWith('x-'))
        .flatMap(([status, reply]) =>
          within(`${operation}['responses']${key(status)}`, 'reply', reply.content),
        ),
    ]
  })
}

function placesOf(document: Node): Map<unknown, string> {
  const places = new Map<unknown, string>([[document, '#']])
  for (const [node, place] of places) {
    for (const [key, child] of Object.entries(node as Node)) {
      if (typeof child === 'object' && child !== null) places.set(child, `${place}/${key}`)
    }
  }
  return places
}

/** Checks the type of each JSON body of the client in `output` against its schema and examples. */
export function checkBodies(document: Node, output: string): BodyCheck {
  const accepts = judgeOf(document)
  const bodies = bodiesOf(document)
  // For each body a tuple: its type, then those of its examples.
  const tuples = bodies.map(({ media, side, type }, index) => {
    const examples = examplesOf(document, media)
      .filter((example) => accepts(media.schema, example))
      .map((example) => literalType(document, [media.schema], example, side))
    return `type Body${index} = [${[type, ...examples].join(', ')}]`
  })
  const file = join(output, 'bodies.ts')
  writeFileSync(file, [`import type { paths } from './schema.js'`, ...tuples].join('\n'))

  const program = programOf([file])
  const checker = program.getTypeChecker()
  const aliases = program.getSourceFile(file)?.statements.filter(ts.isTypeAliasDeclaration) ?? []
  const walks = {
    request: new Walk(document, checker, 'request'),
    reply: new Walk(document, checker, 'reply'),
  }
  let examples = 0
  const found = aliases.flatMap((alias, index) => {
    const { media, side } = bodies[index] as Body
    const [type, ...samples] = (alias.type as ts.TupleTypeNode).elements.map((element) =>
      checker.getTypeFromTypeNode(element),
    ) as [ts.Type, ...ts.Type[]]
    examples += samples.length
    const refused = samples
      .filter((sample) => !checker.isTypeAssignableTo(sample, type))
      .map((sample) => `refuses the example ${checker.typeToString(sample).slice(0, 60)}`)
    return [
      ...walks[side].faults([media.schema], type),
      ...refused.map((problem) => ({ schema: media.schema, problem })),
    ]
  })
  const places = found.length > 0 ? placesOf(document) : undefined
  const faults = found.map(({ schema, problem }) => `${places?.get(schema)} ${problem}`)
  return { bodies: bodies.length, examples, faults: [...new Set(faults)] }
}
