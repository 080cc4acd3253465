import { fork } from 'node:child_process'
import { once } from 'node:events'
import { libraries } from '../libraries/index.js'

export const TIME_LIMIT_S = 180

/** By library: the process that its checks share. They time nothing, so need no fresh one. */
const checkers = new Map()

function start(library, profile) {
  const nodeFlags = profile ? ['--cpu-prof', `--cpu-prof-name=${profile}`] : []
  const child = fork(new URL('worker.js', import.meta.url), [library], {
    execArgv: ['--expose-gc', ...nodeFlags],
    env: { ...process.env, NODE_ENV: libraries[library].mode ?? 'production' },
    // JSON has no `Infinity`.
    serialization: 'advanced',
    timeout: TIME_LIMIT_S * 1000,
  })
  return { child, exited: once(child, 'exit').then(() => []) }
}

/**
 * Runs one task in a new process, or with no `ms` in its library's checker. Gives its figure, or
 * `Infinity` if it ran out of time.
 */
export async function runInProcess(task, profile) {
  const { job, library, ms } = task
  const worker = checkers.get(library) ?? start(library, profile)
  const { child, exited } = worker
  checkers.delete(library)
  child.send(task)
  const [figure] = await Promise.race([once(child, 'message'), exited])
  if (child.killed) return Infinity
  if (figure === undefined) throw new Error(`${library} failed ${job}`)
  if (ms) await stop(worker)
  else checkers.set(library, worker)
  return figure
}

function stop({ child, exited }) {
  child.disconnect()
  return exited
}

export const stopProcesses = () => Promise.all([...checkers.values()].map(stop))
