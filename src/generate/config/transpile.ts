/** Built as a file of its own beside a bundled TypeScript, so it imports nothing of this project. */
import ts from 'typescript'

export interface Transpiled {
  code: string
  /** The first syntax error, as `line:column: reason`. */
  fault: string | undefined
}

/** Node 20 cannot run TypeScript, so this makes an ES module of it. */
export function transpile(source: string): Transpiled {
  const { outputText, diagnostics = [] } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  })
  const [first] = diagnostics
  if (!first?.file) return { code: outputText, fault: undefined }
  const { line, character } = first.file.getLineAndCharacterOfPosition(first.start ?? 0)
  const reason = ts.flattenDiagnosticMessageText(first.messageText, ' ')
  return { code: outputText, fault: `${line + 1}:${character + 1}: ${reason}` }
}
