import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'

/** Builds the page once for all tests. It connects to the address that it was served from. */
export default async function buildPage(project) {
  const outDir = mkdtempSync(join(tmpdir(), 'board-page-'))
  await build({
    root: project.config.root,
    logLevel: 'error',
    define: { 'import.meta.env.VITE_BOARD_URL': '"/sync"' },
    build: { outDir },
  })
  project.provide('pageFolder', outDir)
  return () => rmSync(outDir, { recursive: true })
}
