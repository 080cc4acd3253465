import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import { startServer } from './server/start-server.ts'

const file = fileURLToPath(new URL('board.yjs', import.meta.url))

/** Starts the board's server beside Vite's, unless VITE_BOARD_URL names another. */
const boardServer: Plugin = {
  name: 'board-server',
  apply: () => !process.env.VITE_BOARD_URL,
  async configureServer(vite) {
    const server = await startServer(1234, file)
    vite.httpServer?.once('close', server.stop)
  },
}

export default defineConfig({ plugins: [react(), boardServer] })
