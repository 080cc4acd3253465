import { compare, median } from '../harness/statistics.js'
import { countedJobs, GROWTH_OVER_COPY, GROWTH_WHEN_FLAT, jobs } from '../jobs/index.js'
import { nameIn } from '../libraries/index.js'
import { kilobytes, quantity, ratio, spread, table, time, verdict } from './format.js'

/** `[library, median]` pairs, the lowest first. */
export const ranked = (figures) =>
  Object.entries(figures)
    .map(([library, rounds]) => [library, median([rounds].flat())])
    .sort(([, a], [, b]) => a - b)

const typical = (rounds) => time(median(rounds))

const judged = (comparison, target) => [spread(comparison), verdict(comparison.value, target)]

const listed = (job, peers, format) =>
  peers.map(([library, figure]) => `${nameIn(job, library)} ${format(figure)}`).join('; ')

function raceRow(job, { smudge, ...others }) {
  const peers = ranked(others)
  if (peers.length === 0) return [job, typical(smudge), '', '', '']
  const [best] = peers.find(([library]) => library !== jobs[job].bare)
  const share = compare(smudge, others[best])
  return [job, typical(smudge), ...judged(share, jobs[job].target), listed(job, peers, time)]
}

const raceHead = ['Job', 'Smudge', 'Ratio', 'Target', 'Peers, the best first']

const sections = [
  {
    title: 'Beside the peers',
    head: raceHead,
    row: (job, { times }) => times && raceRow(job, times),
  },
  {
    title: 'After many shapes of data',
    head: raceHead,
    row: (job, { shapes }) => shapes && raceRow(job, shapes),
  },
  {
    title: 'At ten times the size',
    head: ['Job', '10,000', '100,000', 'Ratio', 'Target', 'Growth of a bare copy'],
    row(job, { own: { small, large } = {}, copyGrowth: ofCopy }) {
      if (!large) return undefined
      return [
        job,
        typical(small),
        typical(large),
        ...judged(compare(large, small), ofCopy ? ofCopy * GROWTH_OVER_COPY : GROWTH_WHEN_FLAT),
        ofCopy ? ratio(ofCopy) : '',
      ]
    },
  },
  {
    title: 'Beside a floor',
    head: ['Job', 'Time', 'Ratio', 'Target', 'Floor'],
    row(job, { own: { small, floor } = {} }) {
      if (!floor) return undefined
      const { floor: name, target } = jobs[job]
      return [
        job,
        typical(small),
        ...judged(compare(small, floor), target),
        `${name} ${typical(floor)}`,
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

export const jobTable = () =>
  table(
    ['Job', 'One step'],
    Object.entries(jobs).map(([name, { about }]) => [name, about]),
  )
