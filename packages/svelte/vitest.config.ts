import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vitest/config'
import { entryAliases } from '../../scripts/entry-aliases.ts'

export default defineConfig({
  plugins: [svelte({ configFile: false, compilerOptions: { hmr: false } })],
  resolve: { alias: entryAliases, conditions: ['browser', 'development'] },
  test: {
    name: 'svelte',
    environment: 'jsdom',
    restoreMocks: true,
    testTimeout: 60_000,
    globalSetup: 'test/render-on-server.ts',
  },
})
