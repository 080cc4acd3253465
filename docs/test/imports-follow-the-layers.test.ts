import { readdirSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { expect, test } from 'vitest'
import { read, repository } from './pages.ts'

const source = 'packages/core/src'
const layers = [...read('docs/architecture.md').matchAll(/^\| `([\w/-]+)(?:\/|\.ts)` \|/gm)].map(
  ([, name = '']) => name,
)
const layerOf = (file: string) => file.match(/^(store\/)?[\w-]+/)?.[0] ?? ''
const files = readdirSync(join(repository, source), { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.ts') && !['extras', 'index'].includes(layerOf(file)))

test('the architecture page lists the layers that there are', () => {
  expect(layers.toSorted()).toEqual([...new Set(files.map(layerOf))].sort())
})

test('a layer imports only from those listed above it', () => {
  const rank = (file: string) => layers.indexOf(layerOf(file))
  const imports = files.flatMap((file) =>
    [...read(`${source}/${file}`).matchAll(/from '(\.[^']+)'/g)].map(([, path = '']) => ({
      file,
      target: posix.join(posix.dirname(file), path),
    })),
  )
  expect(imports).not.toEqual([])
  expect(
    imports.filter(({ file, target }) => rank(target) < 0 || rank(target) > rank(file)),
  ).toEqual([])
})

test('the main entry imports nothing of the extras, or of what only they need', () => {
  const main = ['index.ts', ...files.filter((file) => !/^(remote|operations)\//.test(file))]
  const importsExtra = (file: string) =>
    /from '[./]+(remote|operations|extras)\//.test(read(`${source}/${file}`))
  expect(main.filter(importsExtra)).toEqual([])
})
