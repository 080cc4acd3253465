import { readFileSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import { libraries } from '../libraries/index.js'
import { chart } from './chart.js'

const pages = ['../../docs/performance.md', '../README.md'].map(
  (path) => new URL(path, import.meta.url),
)

function versionOf(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url)
  return JSON.parse(readFileSync(manifest, 'utf8')).version
}

function hardware() {
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`
  return `Measured on ${cores} with ${memory}, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`
}

function versions() {
  const names = Object.values(libraries).flatMap(({ packages }) => packages)
  return `${names.map((name) => `\`${name}\` ${versionOf(name)}`).join(', ')}.`
}

/** Puts the text between the markers with its title, on the page that has them. */
function fill({ title, text }) {
  const marked = new RegExp(`(<!-- ${title} -->)[^]*(<!-- /${title} -->)`)
  const page = pages.find((one) => marked.test(readFileSync(one, 'utf8')))
  if (!page) throw new Error(`No page has the markers for "${title}"`)
  const filled = (_, open, close) => `${open}\n\n${text}\n\n${close}`
  writeFileSync(page, readFileSync(page, 'utf8').replace(marked, filled))
}

/** Rewrites the generated parts of the pages, and the chart. */
export function writePages(results, tables) {
  for (const table of tables) fill(table)
  fill({ title: 'Hardware', text: hardware() })
  fill({ title: 'Versions', text: versions() })
  writeFileSync(new URL('performance.svg', pages[0]), chart(results))
}
