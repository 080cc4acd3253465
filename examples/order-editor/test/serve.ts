import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import { createOrdersApi } from '../server/orders-api.ts'

/** Builds the editor once, and serves it. A request to `/reset` brings back the sample orders. */
export default async function serve({ provide }) {
  const shared = {
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    build: { outDir: 'node_modules/.test-build' },
  } as const
  // In development, React and Smudge give the warnings that fail a test.
  await build({ ...shared, define: { 'process.env.NODE_ENV': '"development"' } })

  let api = createOrdersApi()
  const resettableApi = {
    name: 'resettable-api',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/api/orders', (request, response) => api(request, response))
      middlewares.use('/reset', (_, response) => {
        api = createOrdersApi()
        response.end()
      })
    },
  }
  const server = await preview({
    ...shared,
    configFile: false,
    plugins: [resettableApi],
    preview: { port: 0 },
  })
  provide('url', server.resolvedUrls.local[0])
  return () => server.close()
}
