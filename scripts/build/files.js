import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

const packages = join(import.meta.dirname, '../../packages')

/** The folders that are published. `packages/shared` is bundled into those of the frameworks. */
export const packageNames = readdirSync(packages).filter((name) =>
  existsSync(join(packages, name, 'package.json')),
)

/** The files at or below a path, but for those that are installed or hidden. */
export function filesAt(path) {
  if (!existsSync(path)) return []
  if (statSync(path).isFile()) return [path]
  const names = readdirSync(path).filter((name) => !/^(node_modules|\..*)$/.test(name))
  return names.sort().flatMap((name) => filesAt(join(path, name)))
}

export function hashOf(files) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file))
  return hash.digest('hex')
}
