import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // Frameworks with server components read this directive from the top of the built file.
  banner: { js: "'use client'" },
  clean: true,
})
