import { launchChromium } from 'smudge-browser'
import { expect, onTestFinished } from 'vitest'
import { url } from './api.js'

const defaults = { locale: 'en-US', timezoneId: 'UTC' }

// Playwright closes it when the process ends.
const browser = await launchChromium()

// A new window costs more than most tests do, so a blank tab keeps one open for all of them.
const shared = await browser.newContext(defaults)
const blankTab = await shared.newPage()

/**
 * Opens a tab with nothing stored. Given the settings of a `profile`, it has one of its own. The
 * test fails if the tab logs an error or a warning that the test did not take out of `logged`.
 */
export async function openTab(profile) {
  const context = profile ? await browser.newContext({ ...defaults, ...profile }) : shared
  const page = await context.newPage()
  const devtools = await context.newCDPSession(page)
  const origin = new URL(url).origin
  await devtools.send('Storage.clearDataForOrigin', {
    origin,
    storageTypes: 'local_storage,indexeddb',
  })

  const logged = []
  page.on('pageerror', (error) => logged.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) logged.push(message.text())
  })
  onTestFinished(async () => {
    for (const tab of context.pages()) if (tab !== blankTab) await tab.close()
    expect(logged).toEqual([])
  })
  return { page, logged }
}
