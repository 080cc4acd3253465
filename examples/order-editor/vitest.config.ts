import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'test/serve.ts',
    setupFiles: 'test/reset.ts',
    // All tests share one server and one browser.
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
