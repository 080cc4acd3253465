import { openPage } from 'smudge-browser/testing'
import { bundle } from './bundle.js'

const script = await bundle('page.jsx')

/** Shows one control in Chromium. `field` is described in page.jsx, and `browser` is the profile's settings. */
export async function mount(field, browser = {}) {
  const { page } = await openPage('about:blank', browser)
  await page.addScriptTag({ content: script })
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
