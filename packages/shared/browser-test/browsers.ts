import { fileURLToPath } from 'node:url'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import puppeteer from 'puppeteer-core'
import { launchChromium } from 'smudge-browser'
import { build } from 'vite'
import which from 'which'

/** The four forms as one script, from the built packages, with each framework's warnings. */
export async function bundlePages() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    mode: 'development',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [vue(), svelte({ configFile: false, compilerOptions: { dev: true } })],
    resolve: { conditions: ['browser', 'development'] },
    build: {
      write: false,
      minify: false,
      lib: {
        entry: fileURLToPath(new URL('pages/start.js', import.meta.url)),
        formats: ['iife'],
        name: 'pages',
      },
    },
  })
  return output[0].code
}

/** Playwright cannot drive a Firefox that it did not build. The tests use only what the two drivers share. */
export const launchers = {
  Chromium: launchChromium,
  Firefox() {
    const names = [process.env.FIREFOX, 'firefox-esr', 'firefox']
    const found = names.map((name) => name && which.sync(name, { nothrow: true })).find(Boolean)
    if (!found) throw new Error('Install Firefox, or set FIREFOX to its path.')
    return puppeteer.launch({ browser: 'firefox', executablePath: found })
  },
}
