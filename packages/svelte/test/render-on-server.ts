// A component is compiled for a server or for a browser, and the tests run as a browser.

import { svelte } from '@sveltejs/vite-plugin-svelte'
import { createServer } from 'vite'
import { entryAliases } from '../../../scripts/entry-aliases.ts'

export async function setup(project) {
  const vite = await createServer({
    root: import.meta.dirname,
    configFile: false,
    plugins: [svelte({ configFile: false, compilerOptions: { hmr: false } })],
    resolve: { alias: entryAliases },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  const modules = ['svelte/server', '/Order.svelte', '/order.ts']
  const [{ render }, { default: Order }, { newOrder }] = await Promise.all(
    modules.map((one) => vite.ssrLoadModule(one)),
  )
  let runs = 0
  const store = newOrder()
  const { body } = render(Order, { props: { store, selected: () => void runs++ } })
  const runsInRender = runs
  store.set('lines.0.qty', 8)
  project.provide('server', { html: body, laterRuns: runs - runsInRender })
  await vite.close()
}
