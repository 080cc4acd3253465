// npm installs only the root of a git repository, so the root is a package too: `smudge`, which
// holds the builds of both packages. npm runs this after it has installed the dev dependencies.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

// pnpm runs `prepare` whenever it sets up the workspace, which has no use for this build.
if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) process.exit()

// The hooks are built against core, and without pnpm nobody has linked the two.
const link = 'packages/react/node_modules/@smudge/core'
if (!fs.existsSync(link)) {
  fs.mkdirSync(dirname(link), { recursive: true })
  fs.symlinkSync(resolve('packages/core'), link, 'junction')
}

fs.rmSync('dist', { recursive: true, force: true })
for (const name of ['core', 'react']) {
  const folder = join('packages', name)
  execSync('tsup --silent', { cwd: folder, stdio: 'inherit' })
  fs.mkdirSync(join('dist', name), { recursive: true })
  for (const file of fs.readdirSync(join(folder, 'dist'))) {
    const code = fs.readFileSync(join(folder, 'dist', file), 'utf8')
    const renamed = code.replace(/(?<=["'])@smudge\/core(?=(\/\w+)?["'])/g, 'smudge')
    fs.writeFileSync(join('dist', name, file), renamed)
  }
}
fs.copyFileSync('packages/core/NOTICE', 'dist/NOTICE')
