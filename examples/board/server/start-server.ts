import { once } from 'node:events'
import { Server } from '@hocuspocus/server'
import { keepInFile } from './board-file.ts'
import { RedisRelay } from './redis-relay.ts'

const DOCUMENT_NAME = 'board'

interface Settings {
  port: number
  file: string
  redisUrl?: string | undefined
}

interface BoardServer {
  port: number
  stop(): Promise<void>
}

/** Relays one Yjs document, and keeps it in `file`. It knows nothing of Smudge. */
export async function startServer({ port, file, redisUrl }: Settings): Promise<BoardServer> {
  const relay = redisUrl ? new RedisRelay(redisUrl) : undefined
  const server = new Server({
    extensions: relay ? [relay] : [],
    async onConnect({ documentName }) {
      if (documentName !== DOCUMENT_NAME) throw new Error('This server has only the board.')
    },
  })
  // This connection keeps the document loaded, and so up to date, while nobody is here.
  const { document } = await server.hocuspocus.openDirectConnection(DOCUMENT_NAME)
  if (!document) throw new Error('Cannot open the board.')
  const closeFile = keepInFile(document, file)

  // There is no login, and `server.listen()` would let the whole network in.
  await once(server.httpServer.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error
    throw new Error(`Port ${port} is taken. Is the board's server running already?`)
  })

  return {
    port: server.address.port,
    async stop() {
      server.httpServer.close()
      for (const socket of server.webSocketServer.clients) socket.terminate()
      closeFile()
      document.destroy()
      relay?.pub.disconnect()
      relay?.sub.disconnect()
    },
  }
}
