// What the install tests fetch, so that no new release of anybody's can fail them. To move on,
// change the versions and the date together.

/** npm ignores all that was published later. That pins what the packages below depend on, and the tutorial's commands. */
export const PUBLISHED_BEFORE = '2026-12-24'

const versions = {
  '@sveltejs/vite-plugin-svelte': '7.4.0',
  '@testing-library/react': '16.3.3',
  '@types/node': '20.19.43',
  '@types/react': '19.3.4',
  '@types/react-dom': '19.3.0',
  '@vitejs/plugin-vue': '6.1.2',
  'bits-ui': '2.22.0',
  immer: '11.2.15',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  next: '16.5.3',
  react: '19.3.1',
  'react-dom': '19.3.1',
  rxjs: '7.8.2',
  svelte: '5.63.0',
  'svelte-check': '4.8.2',
  typescript: '5.9.3',
  vite: '8.4.5',
  vue: '3.5.48',
  'vue-tsc': '3.4.4',
  vuetify: '4.4.0',
  yjs: '13.6.33',
}

/** The `name@version` of each of these packages. */
export const pinned = (...names) =>
  names.map((name) => {
    if (!versions[name]) throw new Error(`Give ${name} a version in ${import.meta.filename}`)
    return `${name}@${versions[name]}`
  })
