import { fork } from 'node:child_process'
import { once } from 'node:events'
import { libraries } from '../libraries/index.js'

export const TIME_LIMIT_S = 180

/** Runs one task in a new process. Gives its figure, or `Infinity` if it ran out of time. */
export async function runInProcess(task, profile) {
  const nodeFlags = profile ? ['--cpu-prof', `--cpu-prof-name=${profile}`] : []
  const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(task)], {
    execArgv: ['--expose-gc', ...nodeFlags],
    env: { ...process.env, NODE_ENV: libraries[task.library].mode ?? 'production' },
    timeout: TIME_LIMIT_S * 1000,
  })
  let result
  child.on('message', (message) => {
    result = message
  })
  const [code] = await once(child, 'close')
  if (child.killed) return Infinity
  if (code !== 0 || result === undefined) throw new Error(`${task.library} failed ${task.job}`)
  return result
}
