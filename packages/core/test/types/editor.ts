import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

const { config } = ts.readConfigFile(here('tsconfig.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, here('.'))

/** A TypeScript language service with one open file, as an editor would run it. */
export function openEditor(overrides: ts.CompilerOptions = {}) {
  const file = here('cases/open.ts')
  let text = ''
  let version = 0
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name))
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...options, ...overrides }),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot(name) {
      const content = read(name)
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content)
    },
    getCurrentDirectory: () => here('.'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
    realpath: ts.sys.realpath,
  })

  function type(source: string) {
    text = source
    version++
  }

  return {
    /** The compiler's errors in `source`, each with its line. */
    errors(source: string) {
      type(source)
      const found = [
        ...service.getSyntacticDiagnostics(file),
        ...service.getSemanticDiagnostics(file),
      ]
      return found.map(({ start, messageText }) => {
        const line = source.slice(0, start).split('\n').length
        return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
    },

    /** What the editor offers where `source` has a `▮`. */
    completions(source: string) {
      type(source.replace('▮', ''))
      const offered = service.getCompletionsAtPosition(file, source.indexOf('▮'), {})
      return (offered?.entries ?? []).map(({ name }) => name).sort()
    },

    /** The work that the latest `errors` took, counted so that a slow machine does not matter. */
    instantiations: () => service.getProgram()?.getInstantiationCount(),
  }
}
