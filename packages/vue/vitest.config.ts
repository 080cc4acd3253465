import { defineConfig } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'

export default defineConfig({
  resolve: { alias: entryAliases },
  test: { name: 'vue', environment: 'jsdom', restoreMocks: true, testTimeout: 60_000 },
})
