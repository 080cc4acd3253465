import { once } from 'node:events'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { Server } from '@hocuspocus/server'
import { applyUpdate, encodeStateAsUpdate } from 'yjs'

export interface BoardServer {
  port: number
  stop(): Promise<void>
}

/** Relays one Yjs document, and keeps it in `file`. It knows nothing of Smudge. */
export async function startServer(port: number, file: string): Promise<BoardServer> {
  const server = new Server({
    async onLoadDocument({ document }) {
      if (existsSync(file)) applyUpdate(document, readFileSync(file))
    },
    async onStoreDocument({ document }) {
      // A crash in the middle of a write must leave the old file whole.
      writeFileSync(`${file}.new`, encodeStateAsUpdate(document))
      renameSync(`${file}.new`, file)
    },
  })
  // There is no login, and `server.listen()` would let the whole network in.
  await once(server.httpServer.listen(port, '127.0.0.1'), 'listening')
  return {
    port: (server.httpServer.address() as AddressInfo).port,
    async stop() {
      await server.destroy()
      for (const socket of server.webSocketServer.clients) socket.terminate()
    },
  }
}
