import { join } from 'node:path'
import ts from 'typescript'
import { fileOf, folder, type Snippet } from './pages.ts'

/** What a strict compiler says of these snippets, as `page:line: message`. */
export function typeErrors(snippets: Snippet[]): string[] {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options,
    // A reader's project has neither Node's globals nor, as a rule, the checks beyond `strict`.
    types: [],
    noUncheckedIndexedAccess: false,
    exactOptionalPropertyTypes: false,
    noUnusedLocals: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  }
  const files = new Map(snippets.map((snippet) => [fileOf(snippet), snippet]))
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file)
  const program = ts.createProgram([...files.keys()], options, host)

  return [...files].flatMap(([file, { page, line }]) => {
    const source = program.getSourceFile(file)
    if (!source) return [`${page}:${line}: not compiled`]
    return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, messageText }) => {
      const offset = source.getLineAndCharacterOfPosition(start).line
      return `${page}:${line + offset}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  })
}
