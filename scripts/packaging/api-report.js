// Compares the public API of the build with the reports in `api/`; with `--write`, rewrites them.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { packageNames } from '../build/files.js'
import { repository } from './project.js'

const write = process.argv.includes('--write')
const reportFolder = join(repository, 'api')
const reportTempFolder = mkdtempSync(join(tmpdir(), 'smudge-api-'))

function entryPoints(name) {
  const folder = join(repository, 'packages', name)
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      folder,
      isMain: subpath === '.',
      report: subpath === '.' ? name : `${name}-${subpath.slice(2)}`,
      types: join(folder, target.import.types),
    }))
}

function configOf({ folder, isMain, report, types }) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2022',
            module: 'node16',
            strict: true,
            types: [],
            skipLibCheck: report === 'vue',
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder,
        reportTempFolder,
        // The unexported types that public ones are made of; the extras would repeat core's.
        includeForgottenExports: isMain,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  })
}

const entries = packageNames.flatMap(entryPoints)
// One compiler serves the entry points, so that the types which they share are checked once. Vue's own
// types do not pass the extractor's TypeScript, so its package has a compiler that does not check them.
const others = entries.filter(({ report }) => report !== 'vue')
const compilerState = CompilerState.create(configOf(others[0]), {
  additionalEntryPoints: others.map(({ types }) => types),
})
const optionsFor = (entry) => ({
  compilerState: others.includes(entry) ? compilerState : undefined,
  localBuild: write,
  printApiReportDiff: !write,
})

mkdirSync(reportFolder, { recursive: true })
const changed = entries.filter(
  (entry) => !Extractor.invoke(configOf(entry), optionsFor(entry)).succeeded,
)
rmSync(reportTempFolder, { recursive: true })

if (changed.length > 0) {
  const names = changed.map(({ report }) => report).join(', ')
  console.error(`The public API differs from its report: ${names}. If meant, run \`npm run api\`.`)
  process.exitCode = 1
}
