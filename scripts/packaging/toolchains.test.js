import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { pinned } from './pinned.js'
import { createProject, install, packWith, repository, run, runOwn } from './project.js'

const scratch = mkdtempSync(join(tmpdir(), 'smudge-toolchains-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

let tarballs
beforeAll(async () => {
  tarballs = await packWith(scratch, 'react')
})

const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8')

test('it works in Jest with jsdom, with no configuration', async () => {
  const project = createProject(join(scratch, 'jest'))
  await install(
    project,
    ...tarballs,
    ...pinned('jest', 'jest-environment-jsdom', 'react', 'react-dom'),
  )
  writeFileSync(join(project, 'app.test.js'), fixture('jest-suite.cjs'))
  const results = JSON.parse(await runOwn(project, 'jest', '--env=jsdom', '--json'))
  expect(results).toMatchObject({ success: true, numPassedTests: 3 })
})

test('the main job compiles and runs with the lowest versions that we declare', async () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  const lowest = Object.entries(peerDependencies).map(
    ([name, range]) => `${name}@${range.match(/[\d.]+/)}`,
  )
  const project = createProject(join(scratch, 'lowest'))
  await install(
    project,
    ...(await packWith(project, 'react', 'vue', 'svelte')),
    ...lowest,
    'react-dom@18.0.0',
    // The lowest that Yjs allows. The types of later ones need a later TypeScript.
    'lib0@0.2.74',
    '@types/react@18.3.33',
    '@types/react-dom@18.3.7',
  )
  for (const file of ['main.mts', 'main.cts'])
    writeFileSync(join(project, file), fixture('main-job.ts'))
  writeFileSync(join(project, 'released.mts'), fixture('released-api.ts'))
  writeFileSync(join(project, 'released-0.2.mts'), fixture('released-api-0.2.ts'))
  writeFileSync(join(project, 'released-0.3.mts'), fixture('released-api-0.3.ts'))
  writeFileSync(join(project, 'frameworks.mts'), fixture('released-api-0.3-frameworks.ts'))
  const tsc = (...args) =>
    runOwn(project, 'tsc', '--strict', '--target', 'es2022', '--module', 'node16', ...args)
  await tsc('main.mts', 'main.cts', 'released.mts', 'released-0.2.mts', 'released-0.3.mts')
  await tsc('--skipLibCheck', 'frameworks.mts')
  expect(JSON.parse(await run(project, process.execPath, 'frameworks.mjs'))).toEqual(
    JSON.parse(fixture('released-api-0.3-frameworks.json')),
  )
  for (const file of ['main.mjs', 'main.cjs']) {
    const { totals } = JSON.parse(await run(project, process.execPath, file))
    expect(totals).toEqual(['10.00', '15.00', '18.00', '15.00'])
  }
})

test('a production bundle holds no development warning', async () => {
  const bundle = async (mode) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export * from './dist/index.js'`,
        resolveDir: join(repository, 'packages/core'),
      },
      bundle: true,
      minify: true,
      format: 'esm',
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      write: false,
    })
    return outputFiles[0].text
  }
  const phrases = [
    'changed after it was copied',
    'will not stay in step',
    'was read once',
    '#private fields',
    'two copies of Smudge',
  ]
  const [development, production] = await Promise.all(['development', 'production'].map(bundle))
  expect(phrases.filter((phrase) => development.includes(phrase))).toEqual(phrases)
  expect(phrases.filter((phrase) => production.includes(phrase))).toEqual([])
})

test('groups, `saveRows`, derived values and forms cost nothing to those who do not import them', async () => {
  const bundle = async (contents) => {
    const resolveDir = join(repository, 'packages/react')
    const options = {
      bundle: true,
      format: 'esm',
      external: ['react'],
      tsconfigRaw: {},
      write: false,
    }
    return (await build({ stdin: { contents, resolveDir }, ...options })).outputFiles[0].text
  }
  const declarations = [
    'function rowGroup(',
    'function traceRows(',
    'function moveRow(',
    'function saveRows(',
    'function createForm(',
    'function query(',
    'function findRow(',
    'function edits(',
    'function aggregate(',
    'new OrderNode(',
    'new Collection(',
    'function findEdits(',
  ]
  const all = await bundle(`export * from '@smudge/core'; export * from '@smudge/react'`)
  const few = await bundle(
    `export { createStore } from '@smudge/core'; export { useField, useRows } from '@smudge/react'`,
  )
  expect(declarations.filter((one) => all.includes(one))).toEqual(declarations)
  expect(declarations.filter((one) => few.includes(one))).toEqual([])
})
