import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as core from '@smudge/core'
import { expect, test } from 'vitest'
import { headingsOf, pages, proseOf, read, repository } from './pages.ts'

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

test.for(pages)('the links in %s lead somewhere', (page) => {
  const links = [...proseOf(read(page)).matchAll(/\]\((?!https:)([^)]+)\)/g)]
  const isBroken = (link: string) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(repository, target))) return true
    return !!anchor && !headingsOf(read(target)).map(anchorOf).includes(anchor)
  }
  expect(links.map(([, link = '']) => link).filter(isBroken)).toEqual([])
})

test('the README lists every page', () => {
  const readme = read('README.md')
  const unlisted = pages.filter((page) => page.startsWith('docs/') && !readme.includes(`(${page})`))
  expect(unlisted).toEqual([])
})

test('the reference names every export, member and error code', () => {
  const reference = read('docs/reference/api.md')
  const codes = read('packages/core/src/data/error.ts').match(/(?<=\| ')[\w-]+/g) ?? []
  expect(codes).toContain('bad-path')
  const names = [...Object.keys(core), ...Object.keys(core.createStore({})), ...codes]
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(reference))).toEqual([])
})
