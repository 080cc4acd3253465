import { CLIENTS, countedJobs, jobs, ROWS, serverJobs } from '../jobs/index.js'
import { median } from './statistics.js'

/** A peer within this factor of the best one may be the best but for noise. */
const CLOSE = 1.5

const own = (job, size) => ({ job, library: 'smudge', size })

function closeToBest(figures, peers) {
  const best = Math.min(...peers.map((peer) => median(figures[peer])))
  return peers.filter((peer) => median(figures[peer]) <= best * CLOSE)
}

/**
 * Decides which processes a job needs, and gives a function that measures a job by name.
 * `run(task)` gives one process's figure. Those that a ratio rests on are taken in `rounds`
 * processes, which take turns so that a slow spell of the machine hits both sides.
 */
export function planner(run, { rounds, withPeers, withShapes, withGrowth, withFloors }) {
  async function inTurns(tasks, narrow = () => Object.keys(tasks)) {
    const figures = {}
    let keys = Object.keys(tasks)
    const isSlow = keys.some((key) => jobs[tasks[key].job].isSlow)
    for (let round = 0; round < Math.min(rounds, isSlow ? 3 : rounds); round++) {
      for (const key of keys) figures[key] = [...(figures[key] ?? []), await run(tasks[key])]
      if (round === 0) keys = narrow(figures).filter((key) => figures[key][0] !== Infinity)
    }
    return figures
  }

  function race(task, peers) {
    const { bare } = jobs[task.job]
    const always = bare && withPeers ? ['smudge', bare] : ['smudge']
    const tasks = [...always, ...peers].map((library) => [library, { ...task, library }])
    return inTurns(Object.fromEntries(tasks), (first) => [...always, ...closeToBest(first, peers)])
  }

  const growths = new Map()

  /** Many jobs share a floor, whose growth is measured once in a run. */
  async function growthOf(job) {
    if (!growths.has(job)) {
      const { small, large } = await inTurns({ small: own(job, ROWS), large: own(job, ROWS * 10) })
      growths.set(job, median(large) / median(small))
    }
    return growths.get(job)
  }

  async function timed(name) {
    const { peers, size = ROWS, growsLike, floor, inBrowser, isDoubled } = jobs[name]
    const result = {}
    if (peers) {
      const rivals = withPeers ? peers : []
      result.times = await race({ job: name, size }, rivals)
      if (withShapes && !inBrowser) {
        const task = { job: name, size, shapes: true }
        result.shapes = await race(task, closeToBest(result.times, rivals))
      }
    }
    const grows = growsLike && withGrowth
    if (isDoubled)
      result.doubled = await inTurns({ small: own(name, size), large: own(name, size * 2) })
    else if (grows || (!peers && (floor || withFloors))) {
      result.own = await inTurns({
        ...(floor && { floor: own(floor, size) }),
        small: own(name, grows ? ROWS : size),
        ...(grows && { large: own(name, ROWS * 10) }),
      })
    }
    if (grows && growsLike in jobs) result.copyGrowth = await growthOf(growsLike)
    return result
  }

  async function counted(name) {
    const counts = {}
    for (const library of ['smudge', ...((withPeers && countedJobs[name].peers) || [])]) {
      counts[library] = await run({ job: name, library, size: ROWS })
    }
    return { counts }
  }

  return async (name) => {
    if (name in serverJobs) return { delays: await run(own(name, CLIENTS)) }
    return name in jobs ? timed(name) : counted(name)
  }
}
