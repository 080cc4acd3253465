import { readdirSync } from 'node:fs'
import { defineConfig } from 'tsup'

const extras = readdirSync('src/extras').map((name) => [name, `src/extras/${name}/index.ts`])

export default defineConfig({
  entry: { index: 'src/index.ts', ...Object.fromEntries(extras) },
  format: ['esm', 'cjs'],
  splitting: true,
  dts: true,
  clean: true,
})
