import { heapJobs, jobs } from '../jobs/index.js'
import { nameIn } from '../libraries/index.js'
import { kilobytes, megabytes, ratio, table, time, verdict } from './format.js'

/** `[library, figure]` pairs, the lowest figure first. */
export const ranked = (figures) => Object.entries(figures).sort(([, a], [, b]) => a - b)

const listed = (job, peers, format) =>
  peers.map(([library, figure]) => `${nameIn(job, library)} ${format(figure)}`).join('; ')

function raceRow(job, { smudge, ...others }) {
  const peers = ranked(others)
  if (peers.length === 0) return [job, time(smudge), '', '', '']
  const share = smudge / peers[0][1]
  return [
    job,
    time(smudge),
    ratio(share),
    verdict(share, jobs[job].target),
    listed(job, peers, time),
  ]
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
    head: ['Job', '10,000', '100,000', 'Ratio', 'Target'],
    row(job, { own: { small, large } = {} }) {
      if (large === undefined) return small && [job, time(small), '', '', '']
      const growth = large / small
      return [job, time(small), time(large), ratio(growth), verdict(growth, jobs[job].growth)]
    },
  },
  {
    title: 'Beside a plain edit',
    head: ['Job', 'Time', 'Plain edit', 'Ratio', 'Target'],
    row(job, { own: { small, plain } = {} }) {
      const cost = small / plain
      return (
        plain && [job, time(small), time(plain), ratio(cost), verdict(cost, jobs[job].overhead)]
      )
    },
  },
  {
    title: 'Heap with 10,000 rows',
    head: ['Store', 'Smudge', 'Target', 'Peers'],
    row(job, { bytes }) {
      if (!bytes) return undefined
      const { smudge, ...peers } = bytes
      const { about, target } = heapJobs[job]
      const judged = verdict(smudge, target, megabytes)
      return [about, megabytes(smudge), judged, listed(job, ranked(peers), megabytes)]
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
