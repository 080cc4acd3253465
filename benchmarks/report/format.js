import { TIME_LIMIT_S } from '../harness/spawn.js'
import { countedJobs } from '../jobs/index.js'

const digits = (count) => new Intl.NumberFormat('en', { maximumSignificantDigits: count }).format
const [twoDigits, threeDigits] = [digits(2), digits(3)]

export function time(nanoseconds) {
  if (nanoseconds === Infinity) return `no result in ${TIME_LIMIT_S} s`
  if (nanoseconds >= 1e9) return `${threeDigits(nanoseconds / 1e9)} s`
  if (nanoseconds >= 1e6) return `${threeDigits(nanoseconds / 1e6)} ms`
  return `${threeDigits(nanoseconds / 1e3)} µs`
}

export const ratio = (value) => (Number.isFinite(value) ? threeDigits(value) : '–')
const amount = (bytes) => (bytes < 1e4 ? `${bytes} B` : `${threeDigits(bytes / 1e6)} MB`)
/** The format for the figures of a counted job. */
export const quantity = (job) => (countedJobs[job].unit === 'looks' ? threeDigits : amount)
/** A ratio, with its lowest and highest value within a round. */
export const spread = ({ value, low, high }) =>
  low === high ? ratio(value) : `${ratio(value)} (${twoDigits(low)} to ${twoDigits(high)})`
export const kilobytes = (bytes) => `${(bytes / 1e3).toFixed(2)} kB`

/** A Markdown table, padded so that it also reads well in a terminal. */
export function table(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  )
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}
