import { defineConfig } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'
import { gcFlags } from '../../scripts/gc-flags.ts'

export default defineConfig({
  resolve: { alias: entryAliases },
  test: {
    name: 'core',
    include: ['test/**/*.test.ts'],
    // With a larger young generation, the models and the tests of the limits collect far less often.
    execArgv: [...gcFlags, '--max-old-space-size=2048', '--max-semi-space-size=128'],
    testTimeout: 60_000 * Math.max(1, Number(process.env.SMUDGE_RUNS ?? 1)),
  },
})
