import { defineConfig } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'

export default defineConfig({
  resolve: { alias: entryAliases },
  test: { name: 'core', execArgv: ['--expose-gc'], testTimeout: 60_000 },
})
