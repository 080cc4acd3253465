import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const createStore = `export { createStore } from '@smudge/core'`

/** `npm run size` fails if a bundle has more bytes than its `ceiling`. */
const bundles = [
  { name: '`createStore`', code: createStore, ceiling: 55_200 },
  {
    name: '`createStore`, `useForm`, `useField`, `useRows` and `useSelector`',
    code: `${createStore}; export { useForm, useField, useRows, useSelector } from '@smudge/react'`,
    ceiling: 82_200,
  },
  ...['form', 'field', 'patch', 'history', 'persist', 'immer', 'rxjs', 'yjs', 'devtools'].map(
    (entry) => ({
      name: `\`createStore\` and \`@smudge/core/${entry}\``,
      code: `${createStore}; export * from '@smudge/core/${entry}'`,
      peers: ['immer', 'rxjs', 'yjs'],
    }),
  ),
  { name: 'react-hook-form', code: `export * from 'react-hook-form'` },
  {
    name: 'Formisch, without Valibot',
    code: `export * from '@formisch/react'`,
    peers: ['valibot'],
  },
  {
    name: 'Zustand, Immer, Reselect and fast-equals',
    code: `export { create } from 'zustand'; export { produce } from 'immer'
      export { createSelector } from 'reselect'; export { deepEqual } from 'fast-equals'`,
  },
]

/** A production build for browsers, of code that imports as a file in `benchmarks/` would. */
export async function productionBundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    // With no tsconfig, no `paths` can point the imports at the source.
    tsconfigRaw: {},
    write: false,
    // An entry point imports some shared chunks only for their order, and none has side effects.
    logOverride: { 'ignored-bare-import': 'silent' },
    ...options,
  })
  return outputFiles[0].text
}

async function gzippedSize(contents, peers = []) {
  const code = await productionBundle(contents, { format: 'esm', external: ['react', ...peers] })
  return gzipSync(code, { level: 9 }).length
}

/** What each bundle adds to a production build for browsers, dependencies included. */
export const measureBundles = () =>
  Promise.all(
    bundles.map(async ({ code, peers, ...rest }) => ({
      ...rest,
      bytes: await gzippedSize(code, peers),
    })),
  )
