import { compare, median } from '../harness/statistics.js'
import { countedJobs, jobs } from '../jobs/index.js'
import { nameIn } from '../libraries/index.js'
import { kilobytes, quantity, ratio, spread, table, time } from './format.js'

/** `[library, median]` pairs, the lowest first. */
export const ranked = (figures) =>
  Object.entries(figures)
    .map(([library, rounds]) => [library, median([rounds].flat())])
    .sort(([, a], [, b]) => a - b)

const typical = (rounds) => time(median(rounds))

const listed = (job, peers, format) =>
  peers.map(([library, figure]) => `${nameIn(job, library)} ${format(figure)}`).join('; ')

/** Smudge's time over that of the best peer, and that peer; nothing if it ran alone. */
function raceOf(job, { smudge, ...others } = {}) {
  const [best] = ranked(others).find(([library]) => library !== jobs[job].bare) ?? []
  return best && { best, share: compare(smudge, others[best]) }
}

const named = (job) => `${job}: ${jobs[job].about}`

const sections = [
  {
    title: 'Beside the best peer',
    head: ['Job', 'Best peer', 'Ratio', 'After many shapes'],
    row(job, { times, shapes }) {
      if (!times) return undefined
      const [race, later] = [raceOf(job, times), raceOf(job, shapes)]
      if (!race) return [job, `none; Smudge took ${typical(times.smudge)}`, '', '']
      return [job, nameIn(job, race.best), spread(race.share), later ? spread(later.share) : '']
    },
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
    title: 'Bytes and counts',
    head: ['What', 'Smudge', 'Peers'],
    row(job, { counts }) {
      if (!counts) return undefined
      const { smudge, ...peers } = counts
      const amount = quantity(job)
      const others = listed(job, ranked(peers), amount)
      return [countedJobs[job].about, amount(smudge), others]
    },
  },
]

/** The tables for which `results`, a map from job names to figures, has anything to show. */
export const resultTables = (results) =>
  sections.flatMap(({ title, head, row, rows: rowsOf = (...entry) => [row(...entry)] }) => {
    const rows = [...results].flatMap(([job, result]) => rowsOf(job, result)).filter(Boolean)
    return rows.length > 0 ? [`### ${title}\n\n${table(head, rows)}`] : []
  })

export function sizeTable(bundles) {
  const rows = bundles.map(({ name, bytes }) => [name, kilobytes(bytes)])
  return `### Bundle size\n\n${table(['Imports', 'Minified and gzipped'], rows)}`
}
