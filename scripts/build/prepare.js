// npm installs only the root of a git repository, so the root is a package too: `smudge`, which
// holds the builds of all packages. npm runs this after it has installed the dev dependencies.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { basename, join } from 'node:path'
import { packageNames } from './files.js'

// pnpm runs `prepare` whenever it sets up the workspace, which has no use for this build.
if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) process.exit()

execSync('node scripts/build/make.js code types', { stdio: 'inherit' })

fs.rmSync('dist', { recursive: true, force: true })
for (const name of packageNames) {
  const folder = join('packages', name)
  fs.mkdirSync(join('dist', name), { recursive: true })
  for (const file of fs.readdirSync(join(folder, 'dist'))) {
    const code = fs.readFileSync(join(folder, 'dist', file), 'utf8')
    const renamed = code.replace(/(?<=["'])@smudge\/core(?=(\/\w+)?["'])/g, 'smudge')
    fs.writeFileSync(join('dist', name, file), renamed)
  }
}
fs.copyFileSync('packages/core/NOTICE', 'dist/NOTICE')
