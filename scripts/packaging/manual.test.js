// The manual's whole projects, built from the packed packages and used in Chromium.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openPage } from 'smudge-browser/testing'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { blocksOf, pages } from '../../docs/test/pages.ts'
import { follow, writeFiles } from './manual-files.js'
import { pinned } from './pinned.js'
import { createProject, install, packWith, run, runOwn, serve } from './project.js'

const TUTORIAL = 'docs/tutorial.md'
const RECIPES = 'docs/recipes.md'
const GUIDE_SECTIONS = ['Bind inputs and rows', 'Use a UI kit']
const INSTALLING = { timeout: 600_000 }
const SOON = { timeout: 10_000 }

const scratch = mkdtempSync(join(tmpdir(), 'smudge-manual-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

let tarballs
beforeAll(async () => {
  tarballs = await packWith(scratch, 'react')
})

async function open(url) {
  const { page } = await openPage(url)
  const button = (name) => page.getByRole('button', { name, exact: true }).last()
  const soon = (read) => expect.poll(read, SOON)
  return { page, button, soon, field: (name) => page.getByLabel(name).last() }
}

test('no file of the manual lies outside the projects below', () => {
  const places = pages.flatMap(blocksOf).filter(({ file, page }) => file && page !== TUTORIAL)
  expect(new Set(places.map(({ heading }) => heading))).toEqual(
    new Set(['Next.js', 'Jest', ...GUIDE_SECTIONS]),
  )
})

test(
  'each step of the tutorial compiles, and the editor does what it says',
  INSTALLING,
  async () => {
    const commands = blocksOf(TUTORIAL).flatMap(({ code }) => code.split('\n'))
    const runLine = (cwd, start) =>
      run(cwd, ...commands.find((line) => line.startsWith(start)).split(' '))
    const project = join(scratch, 'orders')
    await runLine(scratch, 'npm create')
    await runLine(project, 'npm install')
    for (const step of new Set(blocksOf(TUTORIAL).map(({ heading }) => heading))) {
      follow(project, TUTORIAL, step, 'src/App.tsx')
      await runOwn(project, 'tsc', '--build')
    }

    const { page, button, field, soon } = await open(await serve(project, 'vite'))
    const dirty = () => page.locator('.dirty').evaluateAll((all) => all.map(({ name }) => name))
    await field('Customer').fill('')
    await field('Customer').blur()
    await page.getByText('Enter a customer').waitFor()
    await button('Discard').click()
    await soon(dirty).toEqual([])

    await button('Add a line').click()
    await button('Save').click()
    await soon(() => page.evaluate(() => document.activeElement.name)).toBe('lines.1.item')
    await field('Item').fill('Tea')
    await button('Save').click()
    await field('Quantity').fill('4')
    await soon(dirty).toEqual(['lines.1.qty'])
    expect(await page.locator('output').textContent()).toBe('6 in all')

    await page.reload()
    await field('Quantity').fill('3')
    await button('Let a colleague edit').click()
    await page.getByText('For lines.0.qty, you have 3 and they have 12.').waitFor()
    expect(await field('Customer').inputValue()).toBe('Harbour Cafe Ltd')
    if (process.env.SMUDGE_SCREENSHOT)
      await page.screenshot({
        path: process.env.SMUDGE_SCREENSHOT,
        clip: { x: 350, y: 10, width: 580, height: 530 },
      })
    await button('Take theirs').click()
    await soon(dirty).toEqual([])
    expect(await field('Quantity').inputValue()).toBe('12')
  },
)

test('a Next.js form shows its action’s error, and saves', INSTALLING, async () => {
  const project = createProject(join(scratch, 'next'))
  const types = pinned('typescript', '@types/node', '@types/react')
  await install(project, ...tarballs, ...pinned('next', 'react', 'react-dom'), ...types)
  follow(project, RECIPES, 'Next.js')
  writeFiles(project, {
    'app/layout.jsx': `export const metadata = { icons: 'data:,' }
      export default ({ children }) => <html><body>{children}</body></html>`,
  })
  await runOwn(project, 'next', 'build')

  const url = await serve(project, 'next', 'start', '--hostname', 'localhost')
  expect(await (await fetch(url)).text()).toContain('value="Ada"')
  const { page, button, field, soon } = await open(url)
  await page.waitForLoadState('networkidle')
  await field('Name').fill('admin')
  await button('Save').click()
  await page.getByText('That name is taken').waitFor()
  await field('Name').fill(' Grace ')
  await button('Save').click()
  await soon(() => button('Save').isDisabled()).toBe(true)
  await page.reload()
  expect(await field('Name').inputValue()).toBe('Grace')

  await page.goto(new URL('new', url).href, { waitUntil: 'networkidle' })
  await field('New name').fill('Edith')
  await soon(() => page.evaluate(() => localStorage.length)).toBe(1)
  await button('Create').click()
  await page.locator('input[aria-label=Name][value=Edith]').waitFor()
  await soon(() => page.evaluate(() => localStorage.length)).toBe(0)
})

test('the Jest recipe passes', INSTALLING, async () => {
  const project = createProject(join(scratch, 'jest'))
  const tools = pinned('jest', 'jest-environment-jsdom', '@testing-library/react')
  await install(project, ...tarballs, ...tools, ...pinned('react', 'react-dom'))
  follow(project, RECIPES, 'Jest')
  const results = JSON.parse(await runOwn(project, 'jest', '--json'))
  expect(results).toMatchObject({ success: true, numPassedTests: 1 })
})

test.for([
  {
    name: 'Vue',
    packages: ['vue', '@vitejs/plugin-vue', 'vue-tsc', 'vuetify'],
    checker: ['vue-tsc', '--noEmit'],
    trapReachesStore: true,
    async useKit({ page, field }) {
      await field('City').press('Tab')
      await page.getByText('Enter a city').waitFor()
      await field('City').pressSequentially('Oslo')
      await page.getByText('Enter a city').waitFor({ state: 'hidden' })
      return async () => (await field('City').inputValue()) === 'Oslo'
    },
    files: {
      'vite.config.mjs': `import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] }`,
      'mount.js': `import { createApp } from 'vue'
        import { createVuetify } from 'vuetify'
        export { default as Editor } from './Editor.vue'
        export { default as Trap } from './Trap.vue'
        export { default as Kit } from './Kit.vue'
        export const show = (component, props, target) => createApp(component, props).use(createVuetify()).mount(target)`,
      'Trap.vue': `<script setup>
        import { reactive } from 'vue'
        const props = defineProps(['order'])
        const state = reactive(props.order.state)
        </script>
        <template><input aria-label="Trap" v-model="state.note" /></template>`,
    },
  },
  {
    name: 'Svelte',
    packages: ['svelte', '@sveltejs/vite-plugin-svelte', 'svelte-check', 'bits-ui'],
    checker: ['svelte-check', '--fail-on-warnings'],
    trapReachesStore: false,
    async useKit({ page }) {
      const large = page.getByRole('radio', { name: 'Large' })
      await large.click()
      return () => large.isChecked()
    },
    files: {
      'vite.config.mjs': `import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] }`,
      'svelte.config.mjs': 'export default {}',
      'mount.js': `import { mount } from 'svelte'
        export { default as Editor } from './Editor.svelte'
        export { default as Trap } from './Trap.svelte'
        export { default as Kit } from './Kit.svelte'
        export const show = (component, props, target) => mount(component, { props, target })`,
      'Trap.svelte': `<script>
        const { order } = $props()
        const draft = $state(order.state)
        </script>
        <input aria-label="Trap" bind:value={draft.note} />`,
    },
  },
])('$name follows a store by its guide, and not by the trap', INSTALLING, async (framework) => {
  const project = createProject(join(scratch, framework.name))
  const name = framework.name.toLowerCase()
  const tools = pinned('vite', 'typescript', ...framework.packages)
  await install(project, ...(await packWith(project, name)), ...tools)
  const installed = readdirSync(join(project, 'node_modules'))
  expect(['react', 'vue', 'svelte'].filter((one) => installed.includes(one))).toEqual([name])
  for (const section of GUIDE_SECTIONS) follow(project, `docs/guides/${name}.md`, section)
  const compilerOptions = { strict: true, skipLibCheck: true, target: 'es2022', module: 'preserve' }
  writeFiles(project, {
    ...framework.files,
    'tsconfig.json': JSON.stringify({
      compilerOptions,
      include: ['Editor.*', 'LineRow.*', 'Kit.*'],
    }),
    'index.html': readFileSync(join(import.meta.dirname, 'fixtures/two-components.html'), 'utf8'),
  })
  await runOwn(project, ...framework.checker)
  await runOwn(project, 'vite', 'build')

  const { page, button, field, soon } = await open(await serve(project, 'vite', 'preview'))
  const notes = () => page.evaluate(() => stores.slice(0, 2).map((store) => store.get('note')))
  await field('Note').fill('typed')
  await field('Trap').fill('typed')
  expect(await notes()).toEqual(['typed', framework.trapReachesStore ? 'typed' : ''])
  await page.evaluate(() => stores.map((store) => store.set('note', 'from outside')))
  await soon(() => field('Note').inputValue()).toBe('from outside')
  expect(await field('Trap').inputValue()).toBe('typed')
  await button('Discard').click()
  await soon(() => button('Discard').isDisabled()).toBe(true)
  expect(await field('Note').inputValue()).toBe('')
  await field('Quantity').press('End')
  await page.keyboard.type('.5')
  await button('Save').click()
  await page.getByText('Enter a note').waitFor()
  expect(await page.locator('output').textContent()).toBe('2.5')

  const isKitEdited = await framework.useKit({ page, field })
  const rush = page.getByRole('checkbox', { name: 'Rush' })
  await rush.click()
  const kit = async () => [await isKitEdited(), await rush.isChecked()]
  await soon(kit).toEqual([true, true])
  await button('Start over').click()
  await soon(kit).toEqual([false, false])
})
