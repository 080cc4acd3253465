import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const projects = ['packages/*', 'docs/test'].map((folder) =>
  fileURLToPath(new URL(`${folder}/vitest.config.ts`, import.meta.url)),
)

export default defineConfig(({ mode }) => ({
  test: {
    projects,
    // By default Vitest leaves one core idle, which may be half the machine.
    maxWorkers: '100%',
    env: mode === 'quick' ? { SMUDGE_RUNS: '0.5' } : {},
  },
}))
