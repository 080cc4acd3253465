// Measures one library on one job, in a process that has done nothing else. Only checks share one.
import { setTimeout } from 'node:timers/promises'
import { measuredData, otherShape } from '../jobs/data.js'
import { countedJobs, jobs, serverJobs } from '../jobs/index.js'
import { medianTime, runOnce } from './timing.js'

// Node's `process.env` is slow to read, and a bundler would have replaced the reads by constants.
process.env = { ...process.env }

const SHAPES = 40
const source = `../libraries/${process.argv[2]}.js`

async function seeManyShapes() {
  // A second copy of the adapters: the library meets many shapes, while the measured selectors
  // meet only their own, as in a real program.
  const adapters = await import(`${source}?shapes`)
  for (let variant = 0; variant < SHAPES; variant++) {
    for (const { build, adapter, peers } of Object.values(jobs)) {
      if (!peers || !build || !adapters[adapter]) continue
      const job = build(adapters[adapter], 20, otherShape(variant))
      for (let step = 0; step < 20; step++) runOnce(job)
    }
  }
}

async function heapUsed() {
  // Weak references and queued callbacks keep their objects until the current task has ended.
  await setTimeout()
  gc()
  gc()
  return process.memoryUsage().heapUsed
}

async function weigh({ hold, count }, library, task) {
  if (count) return count(measuredData.rows(task.size))
  const make = (size) => hold(library, measuredData.rows(size))
  make(100)
  const before = await heapUsed()
  globalThis.held = make(task.size)
  return (await heapUsed()) - before
}

async function time({ build, adapter }, library, task) {
  if (task.shapes) await seeManyShapes()
  const job = build(library[adapter], task.size, measuredData)
  if (task.ms) return medianTime(job, task.size, task.ms)
  // Two steps, because a keystroke's second step takes back its first.
  await runOnce(job)
  await runOnce(job)
  return 0
}

function run(task, library) {
  if (task.job in jobs) return time(jobs[task.job], library, task)
  if (task.job in serverJobs) return serverJobs[task.job].run(task)
  return weigh(countedJobs[task.job], library, task)
}

const loaded = import(source)
process.on('message', async (task) => process.send(await run(task, await loaded)))
process.on('disconnect', () => process.exit())
