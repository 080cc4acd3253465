// The board's server and Redis, as processes of their own. The benchmarks start them this way too.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'

/** Resolves once the program has printed `ready`, and rejects with its output if it ends first. */
async function start(command, args, cwd, ready) {
  const child = spawn(command, args, { cwd })
  const kill = () => child.kill('SIGKILL')
  process.on('exit', kill)
  child.on('close', () => process.off('exit', kill))
  const closed = once(child, 'close')
  let output = ''
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text
        if (ready.test(output)) resolve(output.match(ready))
      })
    }
    closed.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)), reject)
  })
  return {
    port: Number(match[1]),
    output: () => output,
    signal: (name) => child.kill(name),
    /** Gives the exit code. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      return (await closed)[0]
    },
  }
}

export function spawnServer({ port = 0, file, redis }) {
  const args = ['--import', 'tsx', 'server/main.ts', '--port', port, '--file', file]
  if (redis) args.push('--redis', `redis://127.0.0.1:${redis.port}`)
  return start(process.execPath, args, new URL('..', import.meta.url), /ws:\S+:(\d+)\n/)
}

export async function spawnRedis(port) {
  const args = ['--port', port ?? (await freePort()), '--bind', '127.0.0.1', '--save', '']
  try {
    return await start('redis-server', args, tmpdir(), /port=(\d+).*Ready to accept/s)
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error('Install Redis: there is no redis-server on the PATH.')
  }
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
