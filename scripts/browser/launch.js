import { chromium } from 'playwright-core'
import which from 'which'

/** Starts the Chromium or Chrome that is installed, without a window. */
export function launchChromium() {
  const names = [process.env.CHROMIUM, 'chromium', 'chromium-browser', 'google-chrome']
  const found = names.map((name) => name && which.sync(name, { nothrow: true })).find(Boolean)
  if (!found)
    throw new Error('Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.')
  return chromium.launch({
    executablePath: found,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  })
}
