import { copyFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { entryPointsIn } from '../../scripts/build/entry-points.js'
import { filesAt, hashOf } from '../../scripts/build/files.js'
import { internalNames } from '../../scripts/build/internal-names.ts'

const mangleProps = internalNames('src')

export default defineConfig({
  entry: entryPointsIn('src', 'index.ts'),
  format: ['esm', 'cjs'],
  splitting: true,
  // They ship as ESM only, which `require` cannot load before Node 20.19.
  noExternal: ['devalue', 'fractional-indexing'],
  define: { SMUDGE_BUILD: JSON.stringify(hashOf(filesAt('src')).slice(0, 8)) },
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
  clean: true,
})
