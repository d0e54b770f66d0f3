import { basename } from 'node:path'
import ts from 'typescript'

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  noEmit: true,
}

const parsedDeclarations = new Map<string, ts.SourceFile | undefined>()
const plainHost = ts.createCompilerHost(OPTIONS)
const host: ts.CompilerHost = {
  ...plainHost,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  getSourceFile(name, ...rest) {
    if (!name.endsWith('.d.ts')) {
      // Users' compilers are told to skip some files, so here is where their code is checked.
      const text = plainHost.readFile(name)?.replace(/^\/\/ @ts-nocheck/m, '//')
      return text === undefined ? undefined : ts.createSourceFile(name, text, rest[0])
    }
    // Parsing the standard library takes longer than checking most clients.
    if (!parsedDeclarations.has(name)) {
      parsedDeclarations.set(name, plainHost.getSourceFile(name, ...rest))
    }
    return parsedDeclarations.get(name)
  },
}

function describe({ file, start = 0, code, messageText }: ts.Diagnostic): string {
  const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1
  const message = ts.flattenDiagnosticMessageText(messageText, ' ')
  return `${basename(file?.fileName ?? '')}:${line} TS${code} ${message}`
}

export const programOf = (files: string[]): ts.Program => ts.createProgram(files, OPTIONS, host)

export function typeErrors(files: string[]): string[] {
  const program = programOf(files)
  const inFiles = files.flatMap((name) => {
    const file = program.getSourceFile(name)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  })
  return [...program.getOptionsDiagnostics(), ...inFiles].map(describe)
}
