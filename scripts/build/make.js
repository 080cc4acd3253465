// Brings the named targets up to date, as in `node scripts/build/make.js install code types`. Each
// command asks for what it needs, and a target runs only if its files have changed since its last run.
// Nothing may be installed yet, so this imports only from Node.
import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesAt, hashOf, packageNames } from './files.js'

process.chdir(join(import.meta.dirname, '../..'))

const STAMPS = 'node_modules/.cache/smudge'
const packages = packageNames.map((name) => join('packages', name))

const execute = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })

const filesInPackages = (...names) =>
  packages.flatMap((folder) => names.flatMap((name) => filesAt(join(folder, name))))

const install = (filter = '') => ({
  inputs: () => filesAt('.').filter((file) => /(package\.json|pnpm-\w+\.yaml)$/.test(file)),
  outputs: () => [],
  run: () => execute(`npm run -s pnpm -- install --frozen-lockfile --reporter=silent ${filter}`),
})

const buildInputs = () => [
  ...['pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/build', 'packages/shared'].flatMap(filesAt),
  ...filesInPackages('src', 'package.json', 'tsconfig.json', 'tsup.config.ts', 'signals.cjs'),
]

const isDeclaration = (file) => /\.d\.c?ts$/.test(file)

const targets = {
  'install-tour': install('--filter smudge --filter smudge-tour...'),
  install: install(),
  code: {
    inputs: buildInputs,
    outputs: () => filesInPackages('dist').filter((file) => !isDeclaration(file)),
    run() {
      for (const folder of packages) execute('tsup --silent', folder)
    },
  },
  types: {
    inputs: buildInputs,
    outputs: () => filesInPackages('dist').filter(isDeclaration),
    run: () => execute('node scripts/build/declarations.js'),
  },
}

for (const name of process.argv.slice(2)) {
  const { inputs, outputs, run } = targets[name]
  const stamp = join(STAMPS, name)
  // Taken before the run, so that a file which is saved during it is built the next time.
  const inputHash = hashOf(inputs())
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputHash + hashOf(outputs())) continue
  run()
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(stamp, inputHash + hashOf(outputs()))
}
