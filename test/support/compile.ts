import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const parsed = new Map<string, ts.SourceFile | undefined>()

/**
 * Type-checks files held in memory, as if they stood in the repository's top folder, and gives the
 * messages. Errors inside src/ are left out: users compile against declarations, not our source.
 */
export function compile(files: Record<string, string>, options: ts.CompilerOptions = {}) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(root, name), text]))
  const settings: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    paths: {
      specfetch: [join(root, 'src/index.ts')],
      'specfetch/*': [join(root, 'src/*/index.ts'), join(root, 'src/adapters/*/index.ts')],
    },
    ...options,
  }
  const disk = ts.createCompilerHost(settings)
  const program = ts.createProgram([...texts.keys()], settings, {
    ...disk,
    getCurrentDirectory: () => root,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) =>
      [...texts.keys()].some((file) => file.startsWith(`${name}/`)) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      // Users' compilers skip some generated files, so a fault in their writers has to show here.
      const text = texts.get(name)?.replace(/^\/\/ @ts-nocheck.*/m, '')
      if (text !== undefined) return ts.createSourceFile(name, text, version)
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version))
      return parsed.get(name)
    },
  })
  const errors = [...texts.keys()].flatMap((name) => {
    const file = program.getSourceFile(name)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1
        return `${name.slice(root.length)}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      },
    )
  })
  return { errors, program }
}
