// npm installs only the root of a git repository, so the root is a package too: `smudge`, which
// holds the builds of both packages. npm runs this after it has installed the dev dependencies.
import { execSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

// pnpm runs `prepare` whenever it sets up the workspace, which has no use for this build.
if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) process.exit()

for (const name of ['core', 'react']) {
  // Each package's own tsup config decides how it is built.
  execSync(`tsup --silent --out-dir ../../dist/${name}`, {
    cwd: join('packages', name),
    stdio: 'inherit',
  })
  for (const file of readdirSync(join('dist', name))) {
    const path = join('dist', name, file)
    const code = readFileSync(path, 'utf8')
    writeFileSync(path, code.replace(/(?<=["'])@smudge\/core(?=(\/\w+)?["'])/g, 'smudge'))
  }
}

copyFileSync('packages/core/NOTICE', 'dist/NOTICE')
