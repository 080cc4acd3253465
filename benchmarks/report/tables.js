import { compare, median } from '../harness/statistics.js'
import { countedJobs, jobs } from '../jobs/index.js'
import { nameIn } from '../libraries/index.js'
import { kilobytes, quantity, ratio, spread, table, time } from './format.js'
import { headlines } from './headlines.js'

/** `[library, median]` pairs, the lowest first. */
export const ranked = (figures) =>
  Object.entries(figures)
    .map(([library, rounds]) => [library, median([rounds].flat())])
    .sort(([, a], [, b]) => a - b)

const typical = (rounds) => time(median(rounds))

const listed = (job, peers, format) =>
  peers.map(([library, figure]) => `${nameIn(job, library)} ${format(figure)}`).join('; ')

/** Smudge's time, the best peer, and the ratio of their times. A run with `--alone` has no peer. */
function raceCells(job, { smudge, ...others }) {
  const [best] = ranked(others).find(([library]) => library !== jobs[job].bare) ?? []
  const peer = best ? [nameIn(job, best), spread(compare(smudge, others[best]))] : ['', '']
  return [typical(smudge), ...peer]
}

const named = (job) => `${job}: ${jobs[job].about}`

const sections = [
  {
    title: 'Speed',
    head: ['Job', 'Smudge', 'Best peer', 'Ratio'],
    row: (job, { times }) =>
      job in headlines && times && [headlines[job], ...raceCells(job, times)],
  },
  {
    title: 'Beside the best peer',
    head: ['Job', 'Smudge', 'Best peer', 'Ratio'],
    row: (job, { times }) => !(job in headlines) && times && [named(job), ...raceCells(job, times)],
  },
  {
    title: 'After many shapes',
    head: ['Job', 'Smudge', 'Best peer', 'Ratio'],
    row: (job, { shapes }) => shapes && [job, ...raceCells(job, shapes)],
  },
  {
    title: 'Beside a floor',
    head: ['Job', 'Time', 'Floor', 'Ratio'],
    row(job, { own: { small, floor } = {} }) {
      if (!floor) return undefined
      return [named(job), typical(small), jobs[job].floor, spread(compare(small, floor))]
    },
  },
  {
    title: 'At ten times the size',
    head: ['Job', 'Time for 100,000', 'Over 10,000', 'A bare copy’s growth'],
    row(job, { times, own: { small, large, floor } = {}, copyGrowth }) {
      if (!large) return undefined
      return [
        times || floor ? job : named(job),
        typical(large),
        spread(compare(large, small)),
        copyGrowth ? ratio(copyGrowth) : '',
      ]
    },
  },
  {
    title: 'At twice the size',
    head: ['Job', 'Time for 4,000', 'Over 2,000'],
    row(job, { doubled: { small, large } = {} }) {
      return large && [named(job), typical(large), spread(compare(large, small))]
    },
  },
  {
    title: 'From a key to the last peer',
    head: ['Servers', 'Keys a second, from each of 100 clients', 'Median', '99th percentile'],
    rows(_, { delays }) {
      if (!Array.isArray(delays)) return []
      return delays.map(({ serverCount, keysPerSecond, median, p99 }) => [
        serverCount > 1 ? `${serverCount}, with Redis` : '1',
        String(keysPerSecond),
        ...[median, p99].map((delay) => (delay === Infinity ? 'overloaded' : time(delay))),
      ])
    },
  },
  {
    title: 'Memory',
    head: ['For 10,000 rows', 'Smudge', 'Peers'],
    row(job, { counts }) {
      if (!countedJobs[job]?.hold) return undefined
      const { smudge, ...peers } = counts
      const amount = quantity(job)
      return [countedJobs[job].about, amount(smudge), listed(job, ranked(peers), amount)]
    },
  },
  {
    title: 'Bytes and counts',
    head: ['What', 'Smudge'],
    row: (job, { counts }) =>
      countedJobs[job]?.count && [countedJobs[job].about, quantity(job)(counts.smudge)],
  },
]

/** Each `{ title, text }` for which `results`, a map from job names to figures, has anything to show. */
export const resultTables = (results) =>
  sections.flatMap(({ title, head, row, rows: rowsOf = (...entry) => [row(...entry)] }) => {
    const rows = [...results].flatMap(([job, result]) => rowsOf(job, result)).filter(Boolean)
    return rows.length > 0 ? [{ title, text: table(head, rows) }] : []
  })

export function sizeTable(bundles) {
  const rows = bundles.map(({ name, bytes }) => [name, kilobytes(bytes)])
  return { title: 'Bundle size', text: table(['Imports', 'Minified and gzipped'], rows) }
}
