import { readFile } from 'node:fs/promises'
import { build } from 'esbuild'
import { launchChromium } from 'smudge-browser'

/** React and Immer need a bundler to replace `process.env`. Smudge gets no such help here. */
const peersForProduction = {
  name: 'peers-for-production',
  setup({ onLoad }) {
    onLoad({ filter: /node_modules[/\\](react|react-dom|immer)[/\\]/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('process.env.NODE_ENV', '"production"'),
    }))
  },
}

/** Runs a module in Chromium, and gives the first thing that it logs. */
export async function runInBrowser(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    // The 'browser' platform would define `process.env.NODE_ENV` for everyone.
    platform: 'neutral',
    conditions: ['browser', 'module'],
    mainFields: ['browser', 'module', 'main'],
    plugins: [peersForProduction],
    write: false,
  })
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    return await new Promise((resolve, reject) => {
      page.on('console', (message) => resolve(message.text()))
      page.on('pageerror', reject)
      page.addScriptTag({ type: 'module', content: outputFiles[0].text }).catch(reject)
    })
  } finally {
    await browser.close()
  }
}
