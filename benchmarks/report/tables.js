import { compare, median } from '../harness/statistics.js'
import { countedJobs, GROWTH_OVER_COPY, GROWTH_WHEN_FLAT, jobs } from '../jobs/index.js'
import { nameIn } from '../libraries/index.js'
import { kilobytes, quantity, spread, table, time, verdict } from './format.js'

/** `[library, median]` pairs, the lowest first. */
export const ranked = (figures) =>
  Object.entries(figures)
    .map(([library, rounds]) => [library, median([rounds].flat())])
    .sort(([, a], [, b]) => a - b)

const typical = (rounds) => time(median(rounds))

const judged = (comparison, target) => [spread(comparison), verdict(comparison.value, target)]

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
    head: ['Job', 'Best peer', 'Ratio', 'Target', 'After many shapes'],
    row(job, { times, shapes }) {
      if (!times) return undefined
      const { target } = jobs[job]
      const [race, later] = [raceOf(job, times), raceOf(job, shapes)]
      if (!race) return [job, `none; Smudge took ${typical(times.smudge)}`, '', '', '']
      const afterShapes = later
        ? spread(later.share) + (later.share.value > target ? ', **missed**' : '')
        : ''
      return [job, nameIn(job, race.best), ...judged(race.share, target), afterShapes]
    },
  },
  {
    title: 'Beside a floor',
    head: ['Job', 'Time', 'Floor', 'Ratio', 'Target'],
    row(job, { own: { small, floor } = {} }) {
      if (!floor) return undefined
      const { floor: name, target } = jobs[job]
      return [named(job), typical(small), name, ...judged(compare(small, floor), target)]
    },
  },
  {
    title: 'At ten times the size',
    head: ['Job', 'Time for 100,000', 'Over 10,000', 'Target'],
    row(job, { times, own: { small, large, floor } = {}, copyGrowth }) {
      if (!large) return undefined
      const target = copyGrowth ? copyGrowth * GROWTH_OVER_COPY : GROWTH_WHEN_FLAT
      return [
        times || floor ? job : named(job),
        typical(large),
        ...judged(compare(large, small), target),
      ]
    },
  },
  {
    title: 'Bytes and counts',
    head: ['What', 'Smudge', 'Target', 'Peers'],
    row(job, { counts }) {
      if (!counts) return undefined
      const { smudge, ...peers } = counts
      const amount = quantity(job)
      const { about, target } = countedJobs[job]
      const others = listed(job, ranked(peers), amount)
      return [about, amount(smudge), verdict(smudge, target, amount), others]
    },
  },
]

/** The tables for which `results`, a map from job names to figures, has anything to show. */
export const resultTables = (results) =>
  sections.flatMap(({ title, head, row }) => {
    const rows = [...results].map(([job, result]) => row(job, result)).filter(Boolean)
    return rows.length > 0 ? [`### ${title}\n\n${table(head, rows)}`] : []
  })

export function sizeTable(bundles) {
  const rows = bundles.map(({ name, bytes, ceiling }) => [
    name,
    kilobytes(bytes),
    verdict(bytes, ceiling, kilobytes),
  ])
  return `### Bundle size\n\n${table(['Imports', 'Minified and gzipped', 'Ceiling'], rows)}`
}
