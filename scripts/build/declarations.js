// Writes the declarations of the packages. Given the source, tsup would check it anew for each
// entry point and format. So tsc emits it once, unchecked, and tsup only bundles the result.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'tsup'
import { entryPointsIn } from './entry-points.js'
import { packageNames } from './files.js'

const packages = join(import.meta.dirname, '../../packages')
const emitted = mkdtempSync(join(tmpdir(), 'smudge-declarations-'))
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

try {
  execFileSync(process.execPath, [tsc, '--project', import.meta.dirname, '--outDir', emitted], {
    stdio: 'inherit',
  })
  for (const name of packageNames) {
    // tsup leaves out the dependencies of the package that it runs in.
    process.chdir(join(packages, name))
    const entry = entryPointsIn(join(emitted, name, 'src'), 'index.d.ts')
    await build({
      entry,
      format: ['esm', 'cjs'],
      dts: { only: true },
      config: false,
      silent: true,
    })
  }
} finally {
  rmSync(emitted, { recursive: true })
}
