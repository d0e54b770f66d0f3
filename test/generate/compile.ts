import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { compile, root } from '../support/compile'

const EQUAL = 'type Equal<A, B> = [A, B] extends [B, A] ? true : false'

const assertions = (equalTypes: Record<string, string>) =>
  Object.entries(equalTypes).map(([a, b]) => `true satisfies Equal<${a}, ${b}>`)

/** The compiler's complaints about schema.ts, and about each pair of types that is not equal. */
export function typeErrors(output: string, equalTypes: Record<string, string> = {}) {
  const file = join(output, 'check.ts')
  const lines = [
    `import type { components, paths } from './schema.js'`,
    `type Schemas = components['schemas']`,
    EQUAL,
    // It stands in for the DOM library, which takes long to parse.
    'declare global { interface Blob { size: number } }',
    ...assertions(equalTypes),
  ]
  writeFileSync(file, lines.join('\n'))
  const options = { strict: true, skipLibCheck: true, lib: ['lib.es5.d.ts'], types: [] }
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options)).map((diagnostic) => {
    const { file, start = 0, messageText } = diagnostic
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
  })
}

const STRICTEST: ts.CompilerOptions = {
  declaration: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
}

/** The complaints about a whole client in `./api`, and about `usage`, a module beside that folder. */
export function clientErrors(
  files: Record<string, string>,
  usage = '',
  options: ts.CompilerOptions = {},
) {
  const sources = {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`api/${name}`, text])),
    'usage.ts': `export ${EQUAL}\n${usage}`,
  }
  const { errors, program } = compile(sources, { ...STRICTEST, ...options })
  const undeclarable = Object.keys(sources)
    .flatMap((name) => program.getDeclarationDiagnostics(program.getSourceFile(join(root, name))))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  return [...errors, ...undeclarable]
}
