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
  code: string
}

const namesIn = (path: string) => readdirSync(join(repository, path)).sort()

/** The manual, as paths from the top of the repository. */
export const pages = [
  'README.md',
  ...namesIn('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
  ...namesIn('packages').map((name) => `packages/${name}/README.md`),
]

export const read = (path: string) => readFileSync(join(repository, path), 'utf8')

const FENCE = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm

export const proseOf = (text: string) => text.replace(FENCE, '')

export function headingsOf(text: string): string[] {
  return [...proseOf(text).matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) => heading)
}

function snippetsOf(page: string): Snippet[] {
  const text = read(page)
  return [...text.matchAll(FENCE)].flatMap(({ 1: language, 2: code = '', index }) => {
    if (language !== 'ts' && language !== 'tsx') return []
    const above = text.slice(0, index)
    const heading = headingsOf(above).at(-1) ?? ''
    return [{ page, line: above.split('\n').length + 1, heading, code }]
  })
}

/**
 * A snippet's file name. No such file exists: the compiler and Vite are both handed its text. It
 * lies in this folder so that imports find this package's dependencies.
 */
export function fileOf({ page, line }: Snippet): string {
  return join(folder, `${page.replaceAll('/', '-')}.${line}.snippet.tsx`).replaceAll('\\', '/')
}

export const manual = pages.flatMap((page) => snippetsOf(page))
export const mistakes = snippetsOf('docs/test/mistakes.md')
