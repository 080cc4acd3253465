import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const projects = ['packages/*', 'docs/test'].map((folder) =>
  fileURLToPath(new URL(`${folder}/vitest.config.ts`, import.meta.url)),
)

export default defineConfig({ test: { projects } })
