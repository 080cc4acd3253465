import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The entry points in a package's source folder, by name. Each is the file `index` of its folder. */
export function entryPointsIn(source, index) {
  const extras = join(source, 'extras')
  const names = existsSync(extras) ? readdirSync(extras).filter((name) => name !== 'common') : []
  return Object.fromEntries([
    ['index', join(source, index)],
    ...names.map((name) => [name, join(extras, name, index)]),
  ])
}
