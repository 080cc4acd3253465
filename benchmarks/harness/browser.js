import { writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { launchChromium } from 'smudge-browser'
import { jobs } from '../jobs/index.js'
import { productionBundle } from './bundles.js'
import { TIME_LIMIT_S } from './spawn.js'

async function startProfile(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.start')
  return async (file) =>
    writeFileSync(file, JSON.stringify((await session.send('Profiler.stop')).profile))
}

/** As `runInProcess`, in a new Chromium. `profile` is a file to write a CPU profile to. */
export async function runInBrowser({ job, library, size, ms }, profile) {
  const { inBrowser, adapter } = jobs[job]
  const script = await productionBundle(
    `import { ${adapter} as makeForm } from './browser/${library}.jsx'
    import { medianTime, ${inBrowser} as job } from './browser/steps.jsx'
    globalThis.measure = () => medianTime(job, makeForm, ${size}, ${ms})`,
    { format: 'iife', jsx: 'automatic', minify: !profile },
  )
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: script })
    const saveProfile = profile && (await startProfile(page))
    const figure = await Promise.race([
      page.evaluate(() => globalThis.measure()),
      setTimeout(TIME_LIMIT_S * 1000, Infinity, { ref: false }),
    ])
    if (saveProfile) await saveProfile(profile)
    return figure
  } finally {
    await browser.close()
  }
}
