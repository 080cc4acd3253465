import { fileURLToPath } from 'node:url'
import { type Browser, chromium } from 'playwright-core'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import which from 'which'

function findChromium() {
  const names = [process.env.CHROMIUM, 'chromium', 'chromium-browser', 'google-chrome']
  const found = names.map((name) => name && which.sync(name, { nothrow: true })).find(Boolean)
  if (!found)
    throw new Error('Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.')
  return found
}

let browser: Browser

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  })
})

afterAll(() => browser?.close())

/**
 * Opens the editor in a new profile, against a new server, just as `npm run demo` serves it. The
 * test fails if the page logs any error or warning that it did not take out of `logged`.
 */
export async function openEditor({ query = '', ...settings } = {}) {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    server: { port: 0, watch: null },
  })
  await server.listen()
  const [url] = server.resolvedUrls.local
  const context = await browser.newContext({
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: { width: 1280, height: 900 },
    ...settings,
  })
  const page = await context.newPage()
  const logged = []
  page.on('pageerror', (error) => logged.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) logged.push(message.text())
  })
  onTestFinished(async () => {
    await context.close()
    await server.close()
    expect(logged).toEqual([])
  })
  await page.goto(url + query)
  await page.locator('h1').waitFor()

  const field = (name) => page.getByLabel(name, { exact: true }).and(page.locator(':not(section)'))
  const status = () => page.locator('header').getByRole('status').textContent()
  const click = (name) => page.getByRole('button', { name, exact: true }).click()
  return {
    page,
    logged,
    field,
    status,
    click,
    items: () => page.locator('input[name$=".item"]').evaluateAll((all) => all.map((i) => i.value)),
    patch: async () => JSON.parse(await page.locator('pre').textContent()),
    onServer: async (id = 1042) => (await fetch(`${url}api/orders/${id}`)).json(),
    api: `${url}api/orders`,
    async save() {
      await click('Save')
      await expect.poll(status).toBe('All saved')
    },
  }
}
