import { parseArgs } from 'node:util'
import { startServer } from './start-server.ts'

function fail(error: unknown): never {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}

try {
  const { port, file, redis } = parseArgs({
    options: {
      port: { type: 'string', default: '1234' },
      file: { type: 'string', default: 'board.yjs' },
      redis: { type: 'string' },
    },
  }).values
  const server = await startServer({ port: Number(port), file, redisUrl: redis })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => server.stop().then(() => process.exit(), fail))
  }
  console.log(`The board's server is at ws://127.0.0.1:${server.port}`)
} catch (error) {
  fail(error)
}
