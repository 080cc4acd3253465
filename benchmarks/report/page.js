import { readFileSync, writeFileSync } from 'node:fs'
import os from 'node:os'
import { libraries } from '../libraries/index.js'
import { chart } from './chart.js'

const page = new URL('../../docs/performance.md', import.meta.url)

function versionOf(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url)
  return JSON.parse(readFileSync(manifest, 'utf8')).version
}

function hardware() {
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`
  const versions = Object.values(libraries)
    .flatMap(({ packages }) => packages)
    .map((name) => `\`${name}\` ${versionOf(name)}`)
  return [
    `Measured on ${cores} with ${memory}, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`,
    `Versions: ${versions.join(', ')}.`,
  ].join('\n\n')
}

function fill(text, name, content) {
  const marked = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`)
  if (!marked.test(text)) throw new Error(`docs/performance.md has lost its "${name}" markers`)
  return text.replace(marked, (_, open, close) => `${open}\n\n${content}\n\n${close}`)
}

/** Rewrites the generated parts of the performance page, and its chart. */
export function writePage(results, tables) {
  let text = readFileSync(page, 'utf8')
  text = fill(text, 'results', tables)
  text = fill(text, 'hardware', hardware())
  writeFileSync(page, text)
  writeFileSync(new URL('performance.svg', page), chart(results))
}
