import { nameIn } from '../libraries/index.js'
import { time } from './format.js'
import { headlines } from './headlines.js'
import { ranked } from './tables.js'

const WIDTH = 860
const LEFT = 220
const RIGHT = WIDTH - 70
const TOP = 68
const LINE = 18
const colors = { smudge: '#c2410c', peer: '#64748b', ink: '#1e293b', grid: '#e2e8f0' }

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y + 4}" ${attributes}>${content}</text>`

const gridLine = (x1, y1, x2, y2) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colors.grid}"/>`

function dot(job, library, nanoseconds, x, y) {
  const isOurs = library === 'smudge'
  const style = isOurs ? `fill="${colors.smudge}" font-weight="bold"` : `fill="${colors.peer}"`
  return [
    `<g ${style}>`,
    text(LEFT - 12, y, nameIn(job, library), 'text-anchor="end"'),
    gridLine(LEFT, y, x, y),
    `<circle cx="${x}" cy="${y}" r="5"/>`,
    text(x + 10, y, time(nanoseconds)),
    '</g>',
  ].join('')
}

/** Each library's time on each headline job, as dots on one logarithmic axis. */
export function chart(results) {
  const races = Object.keys(headlines).map((job) => [
    job,
    ranked(results.get(job).times).filter(([, ns]) => ns !== Infinity),
  ])
  const powers = races.flatMap(([, times]) => times.map(([, ns]) => Math.log10(ns)))
  const lowest = Math.floor(Math.min(...powers))
  const highest = Math.ceil(Math.max(...powers))
  const xOf = (power) => Math.round(LEFT + ((power - lowest) / (highest - lowest)) * (RIGHT - LEFT))

  const marks = []
  let y = TOP
  for (const [job, times] of races) {
    marks.push(
      `<rect x="8" y="${y - 10}" width="${WIDTH - 16}" height="20" rx="4" fill="#f1f5f9"/>`,
      text(16, y, headlines[job], 'font-weight="bold"'),
    )
    y += 4
    for (const [library, ns] of times) {
      y += LINE
      marks.push(dot(job, library, ns, xOf(Math.log10(ns)), y))
    }
    y += LINE + 8
  }

  const axis = []
  for (let power = lowest; power <= highest; power++) {
    const x = xOf(power)
    axis.push(
      gridLine(x, TOP - 12, x, y - LINE),
      text(x, TOP - 22, time(10 ** power), `text-anchor="middle" fill="${colors.peer}"`),
    )
  }

  const title = 'Median time of one step. Left is faster; each grid line is ten times the last.'
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${colors.ink}">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${y}" rx="8" fill="#fff"/>`,
    text(16, 20, title, 'font-size="14" font-weight="bold"'),
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n')
}
