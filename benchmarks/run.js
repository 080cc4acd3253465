import { parseArgs } from 'node:util'
import { runInBrowser } from './harness/browser.js'
import { measureBundles } from './harness/bundles.js'
import { planner } from './harness/plan.js'
import { runInProcess, stopProcesses } from './harness/spawn.js'
import { countedJobs, jobs, serverJobs } from './jobs/index.js'
import { nameIn } from './libraries/index.js'
import { quantity, time } from './report/format.js'
import { writePages } from './report/page.js'
import { resultTables, sizeTable } from './report/tables.js'

/** `--check` times nothing, so it needs no more rows than this. */
const CHECK_SIZE = 1000

const allJobs = [jobs, countedJobs, serverJobs].flatMap(Object.keys)

const usage = `Usage: npm run bench -- [job ...] [option ...]

  --alone    Smudge only, no peers
  --quick    one short round at the usual size; add --growth or --shapes for those tables
  --profile  write a .cpuprofile for each process
  --check    run each job once, for correctness only
  --write    after a whole run, rewrite docs/performance.md, its chart and benchmarks/README.md

Jobs: ${allJobs.join(', ')}`

function refuse(reason) {
  console.error(`${reason}\n\n${usage}`)
  process.exit(2)
}

function readArguments() {
  const flags = ['alone', 'quick', 'growth', 'shapes', 'profile', 'check', 'write', 'help']
  const options = Object.fromEntries(flags.map((flag) => [flag, { type: 'boolean' }]))
  try {
    return parseArgs({ options, allowPositionals: true })
  } catch (error) {
    return refuse(error.message)
  }
}

const { values: flags, positionals } = readArguments()
if (flags.help) {
  console.log(usage)
  process.exit()
}
const unknown = positionals.find((name) => !allJobs.includes(name))
if (unknown) refuse(`There is no job named "${unknown}".`)
if (flags.write && process.argv.length > 3) refuse('--write needs a whole run: give it alone.')

const chosen = positionals.length > 0 ? positionals : allJobs
const isFull = !flags.quick && !flags.check
const samplingMs = flags.profile ? 3000 : flags.quick ? 300 : 1000
const started = performance.now()

function shown(job, figure) {
  if (job in serverJobs) return figure === Infinity ? time(figure) : 'done'
  return (job in jobs ? time : quantity(job))(figure)
}

async function run(task) {
  const { job, library, shapes } = task
  const size = flags.check ? ((jobs[job] ?? serverJobs[job])?.checkSize ?? CHECK_SIZE) : task.size
  const progress = `[${chosen.indexOf(job) + 1}/${chosen.length}] ${job}: ${nameIn(job, library)}`
  process.stderr.write(
    `${progress}, ${size.toLocaleString('en')}${shapes ? ', many shapes' : ''}: `,
  )
  const profile = `${job}-${library}-${size}${shapes ? '-shapes' : ''}.cpuprofile`
  const figure = await (jobs[job]?.inBrowser ? runInBrowser : runInProcess)(
    { ...task, size, ms: flags.check ? 0 : samplingMs },
    flags.profile && profile,
  )
  if (flags.check && figure === Infinity) throw new Error(`${library} did not finish ${job}`)
  console.error(flags.check ? 'right' : shown(job, figure))
  return figure
}

const measure = planner(run, {
  rounds: isFull ? 5 : 1,
  withPeers: !flags.alone,
  withShapes: isFull || flags.shapes,
  // A whole run measures each floor beside the jobs that are compared with it.
  withFloors: !isFull || positionals.length > 0,
  withGrowth: isFull || flags.growth,
})

const results = new Map()
const failures = []
for (const job of chosen) {
  try {
    results.set(job, await measure(job))
  } catch (error) {
    failures.push(error.message)
  }
}
await stopProcesses()

if (!flags.check) {
  const tables = resultTables(results)
  if (positionals.length === 0) tables.push(sizeTable(await measureBundles()))
  for (const { title, text } of tables) console.log(`\n### ${title}\n\n${text}`)
  if (flags.write && failures.length === 0) writePages(results, tables)
}
for (const failure of failures) console.error(`Error: ${failure}`)
console.error(`Took ${Math.round((performance.now() - started) / 1000)} s.`)
if (failures.length > 0) process.exitCode = 1
