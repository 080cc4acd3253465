import { mkdtempSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { preview } from 'vite'
import { inject, onTestFinished } from 'vitest'

/** The path of a board's file, in a new folder. */
export function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'board-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'board.yjs')
}

/** Has a server that is starting stopped at the end of the test. */
export async function untilTestEnds(starting) {
  const server = await starting
  onTestFinished(() => server.stop())
  return server
}

/** Serves the page, and passes its WebSockets on to the port in `target`, as a load balancer does. */
export async function servePage(target) {
  const vite = await preview({
    configFile: false,
    build: { outDir: inject('pageFolder') },
    preview: { host: '127.0.0.1', port: 0 },
  })
  const sockets = []
  vite.httpServer.on('upgrade', ({ headers }, browser) => {
    const server = connect(target.port, '127.0.0.1')
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
    server.write(`GET / HTTP/1.1\r\n${lines.join('')}\r\n`)
    browser.pipe(server).pipe(browser)
    server.on('error', () => browser.destroy())
    browser.on('error', () => server.destroy())
    sockets.push(browser, server)
  })
  onTestFinished(() => vite.close())
  return {
    url: vite.resolvedUrls.local[0],
    /** The connections that are open stay so, and carry nothing more. */
    stall() {
      for (const socket of sockets) socket.unpipe()
    },
  }
}
