import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { runInBrowser } from './browser.js'
import { pinned } from './pinned.js'
import {
  createProject,
  install,
  packWith,
  publishRepository,
  repository,
  run,
  runTool,
} from './project.js'

const read = (...path) => readFileSync(join(...path), 'utf8')
const manifest = (folder) => JSON.parse(read(repository, folder, 'package.json'))

const scratch = mkdtempSync(join(tmpdir(), 'smudge-install-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const FRAMEWORKS = ['react', 'vue', 'svelte']

const ways = [
  {
    way: 'from packed tarballs',
    core: '@smudge/core',
    react: '@smudge/react',
    specs: () => packWith(scratch, 'react'),
    laterSpecs: () => packWith(scratch, 'vue', 'svelte'),
  },
  {
    way: 'from the git repository',
    core: 'smudge',
    react: 'smudge/react',
    specs: async () => [await publishRepository(join(scratch, 'repository'))],
  },
]

const peers = pinned(
  'react',
  'react-dom',
  'vue',
  'svelte',
  'rxjs',
  'immer',
  'yjs',
  '@types/react',
  '@types/react-dom',
)

const programs = {
  main: 'main-job.ts',
  released: 'released-api.ts',
  'released-0.2': 'released-api-0.2.ts',
  'released-0.3': 'released-api-0.3.ts',
  later: 'later-entries.ts',
}
const sources = (extension) => Object.keys(programs).map((name) => `${name}.${extension}`)

const report = {
  totals: ['10.00', '15.00', '18.00', '15.00'],
  dirtyPaths: ['note', 'lines.0.qty'],
  sent: [
    { op: 'replace', path: '/note', value: 'rush' },
    { op: 'replace', path: '/lines/0/qty', value: 3 },
  ],
  html: '<p>rush, saved</p>',
  restored: 'draft',
  sharedErrors: [true, true],
  hasProcess: true,
}

// Node before 20.19, and Jest, cannot `require` an ES module.
const strictRequire = process.features.require_module ? ['--no-experimental-require-module'] : []

describe.each(ways)('installed $way', ({ way, core, react, specs, laterSpecs }) => {
  const project = join(scratch, way.replaceAll(' ', '-'))
  const installed = (name) => join(project, 'node_modules', name)
  const packages =
    core === 'smudge' ? [core] : [core, ...FRAMEWORKS.map((name) => `@smudge/${name}`)]
  const node = (...args) => run(project, process.execPath, ...strictRequire, ...args)
  const tsc = (...args) => runTool(project, 'tsc', '--strict', '--target', 'es2022', ...args)
  const copyFixture = (fixture, file) => {
    const program = read(import.meta.dirname, 'fixtures', fixture)
    const own = core === 'smudge' ? program.replace(/@smudge(\/core)?/g, core) : program
    writeFileSync(join(project, file), own)
  }
  const printedBy = (name) => JSON.parse(read(import.meta.dirname, `fixtures/${name}.json`))
  let withoutPeers

  beforeAll(async () => {
    await install(createProject(project), ...(await specs()))
    const countLoaded = (...entries) =>
      node(
        '--eval',
        `Promise.all(${JSON.stringify(entries)}.map((end) => require('${core}' + end) && import('${core}' + end)))
          .then(({ length }) => console.log(length))`,
      )
    withoutPeers = {
      modules: readdirSync(installed('')),
      output: await countLoaded('', '/patch', '/history', '/persist'),
      others: await countLoaded('/form', '/yjs', '/devtools'),
      field: await countLoaded('/field'),
    }

    await install(project, ...peers, ...((await laterSpecs?.()) ?? []))
    for (const [name, fixture] of Object.entries(programs)) {
      for (const extension of ['ts', 'mts', 'cts']) copyFixture(fixture, `${name}.${extension}`)
    }
    await tsc('--module', 'node16', '--noCheck', ...sources('mts'), ...sources('cts'))
  })

  test('it loads without RxJS and Immer, and does not bring them along', () => {
    expect(withoutPeers.output.trim()).toBe('4')
    expect(withoutPeers.modules).not.toContain('rxjs')
    expect(withoutPeers.modules).not.toContain('immer')
  })

  test('it loads without Yjs, and does not bring it along', () => {
    expect(withoutPeers.others.trim()).toBe('3')
    expect(withoutPeers.modules).not.toContain('yjs')
  })

  test('a field loads without Vue and Svelte, and neither is brought along', () => {
    expect(withoutPeers.field.trim()).toBe('1')
    expect(withoutPeers.modules.filter((name) => /vue|svelte/.test(name))).toEqual([])
  })

  test('a program for Vue and Svelte of 0.3 compiles, and prints what it did then', async () => {
    copyFixture('released-api-0.3-frameworks.ts', 'frameworks.mts')
    // The types of Vue's server renderer need Node's.
    await tsc('--module', 'node16', '--skipLibCheck', 'frameworks.mts')
    const printed = printedBy('released-api-0.3-frameworks')
    expect(JSON.parse(await node('frameworks.mjs'))).toEqual(printed)
  })

  test.each([
    ['import', 'main.mjs'],
    ['require', 'main.cjs'],
  ])('the main job runs by %s', async (_, file) => {
    expect(JSON.parse(await node(file))).toEqual(report)
  })

  test.each(['mjs', 'cjs'])(
    'a program for 0.1 prints what it did then, as %s',
    async (extension) => {
      const printed = printedBy('released-api')
      expect(JSON.parse(await node(`released.${extension}`))).toEqual(printed)
    },
  )

  test.each(['0.2', '0.3'].flatMap((version) => ['mjs', 'cjs'].map((end) => [version, end])))(
    'a program for %s prints what it did then, as %s',
    async (version, extension) => {
      const printed = printedBy(`released-api-${version}`)
      expect(JSON.parse(await node(`released-${version}.${extension}`))).toEqual(printed)
    },
  )

  test.each(['mjs', 'cjs'])(
    'forms, Yjs and the DevTools work together, as %s',
    async (extension) => {
      expect(JSON.parse(await node(`later.${extension}`))).toEqual({
        errors: [{ path: 'qty', message: 'Too many' }],
        logged: ['yjs'],
        html: '<p>Sold out</p>',
      })
    },
  )

  test('the main job runs in a browser that has no `process`', async () => {
    const output = await runInBrowser(join(project, 'main.mjs'))
    expect(JSON.parse(output)).toEqual({ ...report, hasProcess: false })
  })

  test.each([
    // Yjs publishes types for `import` alone, which CommonJS can read only under nodenext.
    ['node16', ['--module', 'node16', ...sources('mts'), 'main.cts', 'released.cts']],
    ['nodenext', ['--module', 'nodenext', ...sources('cts')]],
    ['bundler', ['--module', 'esnext', '--moduleResolution', 'bundler', ...sources('ts')]],
  ])('the programs type-check under %s resolution', async (_, args) => {
    expect(await tsc('--noEmit', '--skipDefaultLibCheck', ...args)).toBe('')
  })

  test.each(['.js', '.cjs'])('the %s files hold one copy of core', (extension) => {
    const copies = packages.flatMap((name) =>
      readdirSync(join(installed(name), 'dist'), { recursive: true })
        .filter((file) => file.endsWith(extension))
        .filter((file) => /name = ["']SmudgeError["']/.test(read(installed(name), 'dist', file))),
    )
    expect(copies).toHaveLength(1)
  })

  test.each(['import.meta.resolve', 'require.resolve'])(
    'the hooks that %s finds are marked as client code',
    async (resolver) => {
      const type = resolver.startsWith('import') ? 'module' : 'commonjs'
      const found = await node(`--input-type=${type}`, '-e', `console.log(${resolver}('${react}'))`)
      const code = read(new URL(found.trim(), 'file:').pathname)
      expect(code).toMatch(/^(["']use strict["'];?\s*)?["']use client["']/)
    },
  )

  test('it carries the licence of devalue, which is built into it', () => {
    const notice = read(installed(core), core === 'smudge' ? 'dist/NOTICE' : 'NOTICE')
    expect(notice).toContain(read(repository, 'packages/core/node_modules/devalue/LICENSE'))
  })

  describe.each(packages)('%s', (name) => {
    test('has its build, README and licence, and no source', () => {
      const files = readdirSync(installed(name))
      const rest = files.filter((file) => !['node_modules', 'NOTICE'].includes(file))
      expect(rest.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
      expect(read(installed(name), 'LICENSE')).toContain(read(repository, 'LICENSE'))
    })

    test('satisfies publint', async () => {
      const output = await runTool(project, 'publint', '--strict', '--pack=false', installed(name))
      expect(output).not.toMatch(/Errors:|Warnings:/)
    })

    test('satisfies are-the-types-wrong', async () => {
      const tarball = join(project, 'installed.tgz')
      await run(installed(name), 'tar', '-czf', tarball, '-C', '..', name.split('/').at(-1))
      const output = await runTool(project, 'attw', '--no-definitely-typed', tarball)
      expect(output).toContain('No problems found')
    })
  })
})

test('the root package has the version, entry points and dependencies of those that it holds', () => {
  const root = manifest('.')
  const held = ['core', ...FRAMEWORKS].map((name) => manifest(`packages/${name}`))
  const all = (member) => Object.assign({}, ...held.map((one) => one[member]))
  expect(held.map(({ version }) => version)).toEqual(held.map(() => root.version))
  const entries = [...Object.keys(all('exports')), ...FRAMEWORKS.map((name) => `./${name}`)]
  expect(Object.keys(root.exports).sort()).toEqual(entries.sort())
  expect(root.dependencies).toEqual(all('dependencies'))
  expect({ ...root.peerDependencies, '@smudge/core': `^${root.version}` }).toEqual(
    all('peerDependencies'),
  )
})
