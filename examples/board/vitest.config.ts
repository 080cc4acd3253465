import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Each file starts Chromium, and each test a Vite server that shares one dependency cache.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
