import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** The script for one of the pages in this folder. */
export async function bundle(page) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(page, import.meta.url))],
    bundle: true,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    // With no tsconfig, no `paths` can point the imports at the source.
    tsconfigRaw: {},
    write: false,
  })

  return outputFiles[0].text
}
