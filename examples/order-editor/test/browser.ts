import { fileURLToPath } from 'node:url'
import { openPage } from 'smudge-browser/testing'
import { createServer } from 'vite'
import { expect, onTestFinished } from 'vitest'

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
  onTestFinished(() => server.close())
  const { page, logged } = await openPage(url + query, settings)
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
