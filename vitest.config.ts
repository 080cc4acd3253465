import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { projects: [fileURLToPath(new URL('packages/*/vitest.config.ts', import.meta.url))] },
})
