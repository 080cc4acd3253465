import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from './launch.js'

let browser

beforeAll(async () => {
  browser = await launchChromium()
})

afterAll(() => browser?.close())

/**
 * Opens a page in a new profile. The test fails if the page logs an error or a warning that the test did
 * not take out of `logged`.
 */
export async function openPage(url, settings = {}) {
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
    expect(logged).toEqual([])
  })
  await page.goto(url)
  return { page, logged }
}
