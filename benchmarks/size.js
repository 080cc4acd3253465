import { readFileSync } from 'node:fs'
import { measureBundles } from './harness/bundles.js'
import { kilobytes } from './report/format.js'
import { sizeTable } from './report/tables.js'

/** The size with which the manual's table prints a bundle as a miss, in kB, if it does. */
function publishedMiss(name) {
  const page = readFileSync(new URL('../docs/performance.md', import.meta.url), 'utf8')
  const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()))
  const row = rows.find((cells) => cells[1] === name && cells[3]?.includes('missed'))
  return Number.parseFloat(row?.[2])
}

const allowsPublished = process.argv.includes('--allow-published-misses')
const bundles = await measureBundles()
console.log(sizeTable(bundles))
for (const { name, bytes, ceiling } of bundles.filter((one) => one.bytes > one.ceiling)) {
  console.error(`${name}: ${bytes} bytes is over the ceiling of ${ceiling}.`)
  const isPublished = Number.parseFloat(kilobytes(bytes)) <= publishedMiss(name)
  if (!allowsPublished || !isPublished) process.exitCode = 1
}
