import { basename } from 'node:path'
import { defineConfig, type Plugin } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'
import { assertClaims } from './claims.ts'
import { fileOf, manual, mistakes } from './pages.ts'

const find = (id: string) =>
  [...manual, ...mistakes].find((snippet) => basename(fileOf(snippet)) === basename(id))

/** Serves each code block as a module, padded so that an error names its line in the page. */
const snippets: Plugin = {
  name: 'snippets',
  enforce: 'pre',
  resolveId(id) {
    const snippet = find(id)
    return snippet && fileOf(snippet)
  },
  load(id) {
    const snippet = find(id)
    return snippet && '\n'.repeat(snippet.line - 1) + assertClaims(snippet.code)
  },
}

export default defineConfig({
  plugins: [snippets],
  resolve: { alias: entryAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  test: { name: 'docs', testTimeout: 120_000, restoreMocks: true, unstubGlobals: true },
})
