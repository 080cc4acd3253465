import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const folder = import.meta.dirname
export const repository = join(folder, '../..')

export interface Snippet {
  page: string
  /** The line of the page on which the code starts, counted from 1. */
  line: number
  /** The nearest heading above it. */
  heading: string
  language: string
  /** For a file of a whole project: its name, which stands alone on the line above. */
  file: string | undefined
  code: string
}

const namesIn = (path: string) => readdirSync(join(repository, path)).sort()

/** The manual, as paths from the top of the repository. */
export const pages = [
  'README.md',
  'benchmarks/README.md',
  ...['docs', 'docs/guides', 'docs/reference'].flatMap((path) =>
    namesIn(path).flatMap((name) => (name.endsWith('.md') ? [`${path}/${name}`] : [])),
  ),
  ...namesIn('packages').flatMap((name) => (name === 'shared' ? [] : `packages/${name}/README.md`)),
]

export const read = (path: string) => readFileSync(join(repository, path), 'utf8')

const FENCE = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm

export const proseOf = (text: string) => text.replace(FENCE, '')

export function headingsOf(text: string): string[] {
  return [...proseOf(text).matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) => heading)
}

export function blocksOf(page: string): Snippet[] {
  const text = read(page)
  return [...text.matchAll(FENCE)].map(({ 1: language = '', 2: code = '', index }) => {
    const above = text.slice(0, index)
    const heading = headingsOf(above).at(-1) ?? ''
    const file = above.match(/\n\n`([\w./-]+)`\n\n$/)?.[1]
    return { page, line: above.split('\n').length + 1, heading, language, file, code }
  })
}

/** The blocks that are modules by themselves. The install tests build the others. */
const snippetsOf = (page: string) =>
  blocksOf(page).filter(({ language, file }) => !file && (language === 'ts' || language === 'tsx'))

/**
 * A snippet's file name. No such file exists: the compiler and Vite are both handed its text. It
 * lies in this folder so that imports find this package's dependencies.
 */
export function fileOf({ page, line }: Snippet): string {
  return join(folder, `${page.replaceAll('/', '-')}.${line}.snippet.tsx`).replaceAll('\\', '/')
}

export const manual = pages.flatMap((page) => snippetsOf(page))
export const mistakes = snippetsOf('docs/test/mistakes.md')
