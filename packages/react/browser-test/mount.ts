import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { openPage } from 'smudge-browser/testing'

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('page.jsx', import.meta.url))],
  bundle: true,
  minify: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"development"' },
  // With no tsconfig, no `paths` can point the imports at the source.
  tsconfigRaw: {},
  write: false,
})

/** Shows one control in Chromium. `field` is described in page.jsx, and `browser` is the profile's settings. */
export async function mount(field, browser = {}) {
  const { page } = await openPage('about:blank', browser)
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.evaluate((settings) => window.mount(settings), field)
  const input = page.locator('input, select, textarea').first()
  return {
    page,
    input,
    stored: () => page.evaluate(() => window.store.snapshot('x')),
    isDirty: () => page.evaluate(() => window.store.isDirty()),
    sent: () => page.evaluate(() => window.sent),
    error: () => page.locator('output').textContent(),
    click: (at) => page.locator('input').nth(at).click(),
    async retype(text) {
      await input.focus()
      await page.keyboard.press('Control+a')
      await page.keyboard.press('Backspace')
      await page.keyboard.type(text)
    },
  }
}
