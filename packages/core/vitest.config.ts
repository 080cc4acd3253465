import { defineConfig } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'

export default defineConfig({
  resolve: { alias: entryAliases },
  test: {
    name: 'core',
    execArgv: ['--expose-gc', '--max-old-space-size=2048'],
    testTimeout: 60_000 * Math.max(1, Number(process.env.SMUDGE_RUNS ?? 1)),
  },
})
