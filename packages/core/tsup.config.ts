import { copyFileSync, readdirSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { internalNames } from '../../scripts/internal-names.ts'

const extras = readdirSync('src/extras')
  .filter((name) => name !== 'common')
  .map((name) => [name, `src/extras/${name}/index.ts`])

const mangleProps = internalNames('src')

export default defineConfig({
  entry: { index: 'src/index.ts', ...Object.fromEntries(extras) },
  format: ['esm', 'cjs'],
  splitting: true,
  // They ship as ESM only, which `require` cannot load before Node 20.19.
  noExternal: ['devalue', 'fractional-indexing'],
  // This finds savings that a user's minifier does not, and leaves the code readable.
  minify: 'terser',
  terserOptions: {
    ecma: 2020,
    compress: { passes: 2, inline: 1, reduce_funcs: false },
    mangle: false,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  },
  esbuildOptions(options) {
    options.mangleProps = mangleProps
  },
  plugins: [
    {
      name: 'signals-for-jest',
      renderChunk(code) {
        if (this.format !== 'cjs') return undefined
        return { code: code.replaceAll('@preact/signals-core', './signals.cjs') }
      },
    },
  ],
  onSuccess: async () => copyFileSync('signals.cjs', 'dist/signals.cjs'),
  dts: true,
  clean: true,
})
