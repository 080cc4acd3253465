import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'test/serve.ts',
    // The tests share one server, whose orders each of them resets.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
