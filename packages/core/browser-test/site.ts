import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import jsonPatch from 'fast-json-patch'
import { openPage } from 'smudge-browser/testing'
import { onTestFinished } from 'vitest'

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
  bundle: true,
  format: 'esm',
  // With no tsconfig, no `paths` can point the imports at the source.
  tsconfigRaw: {},
  write: false,
})

const FILES = {
  '/': [
    'text/html',
    '<link rel="icon" href="data:,"><script type="module" src="page.js"></script>',
  ],
  '/away': ['text/html', '<link rel="icon" href="data:,">Another page'],
  '/page.js': ['text/javascript', outputFiles[0].text],
}

/** A server with one order, on the loopback address. It applies a PATCH, and then does the next of its `faults`. */
async function startServer(honoursKeys) {
  const site = {
    order: { id: 1, version: 1, note: '', customer: '', lines: [{ id: 1, name: 'nut' }] },
    faults: [],
    statuses: [],
    returns: [],
  }
  const answers = new Map()

  function patch(headers, operations) {
    if (Number(headers['if-match']) !== site.order.version) return [412, {}]
    site.order = jsonPatch.applyPatch(structuredClone(site.order), operations).newDocument
    for (const line of site.order.lines) if (line.id === 'new') line.id = site.order.lines.length
    site.order.version++
    return [200, site.order]
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const reply = (status, type, body) =>
      response.writeHead(status, { 'content-type': type }).end(body)
    if (FILES[pathname]) return reply(200, ...FILES[pathname])
    if (pathname === '/returned') site.returns.push(searchParams.get('note'))
    if (request.method === 'GET') return reply(200, 'application/json', JSON.stringify(site.order))
    const [key, operations] = [request.headers['idempotency-key'], await json(request)]
    const [status, body] = answers.get(key) ?? patch(request.headers, operations)
    if (honoursKeys) answers.set(key, [status, body])
    site.statuses.push(status)
    const fault = site.faults.shift()
    if (fault === 'cut') request.socket.destroy()
    else if (fault !== 'hang') reply(status, 'application/json', JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/` })
}

export const ready = (page) => page.waitForFunction(() => window.store).then(() => page)
export const stateOf = (page) => page.evaluate(() => store.snapshot())
export const dirtyPathsOf = (page) => page.evaluate(() => store.dirtyPaths().sort())
export const reload = (page) => page.reload().then(() => ready(page))

/** Writes a field, and waits until that is stored. */
export const type = (page, path, text) =>
  page.evaluate(([at, value]) => store.set(at, value) && draft.flush(), [path, text])

/** Opens the first tab of a new profile. `query` has the options of page.js. */
export async function openSite(query = '') {
  const site = await startServer(query.includes('resend'))
  const { page, logged } = await openPage(`${site.url}?${query}`)
  async function openTab() {
    const tab = await page.context().newPage()
    tab.on('console', (message) => message.type() === 'error' && logged.push(message.text()))
    await tab.goto(`${site.url}?${query}`)
    return ready(tab)
  }
  return { site, page: await ready(page), logged, openTab }
}
