import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 600_000 },
})
