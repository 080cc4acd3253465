import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))

const source = [
  { find: /^@smudge\/(core|react|vue|svelte)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@smudge\/core\/(\w+)$/, replacement: `${packages}/core/src/extras/$1/index.ts` },
]

const built = [
  { find: /^@smudge\/(core|react|vue|svelte)$/, replacement: `${packages}/$1/dist/index.js` },
  { find: /^@smudge\/core\/(\w+)$/, replacement: `${packages}/core/dist/$1.js` },
]

/** Points the public entry points at the source, or with `SMUDGE_BUILT=1` at the build. */
export const entryAliases = process.env.SMUDGE_BUILT ? built : source
