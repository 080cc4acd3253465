import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { openPage } from 'smudge-browser/testing'
import { createServer } from 'vite'
import { expect, onTestFinished, vi } from 'vitest'
import { startServer } from '../server/start-server.ts'

/** Starts a new board. Each page that `open` gives has a profile of its own. */
export async function startBoard() {
  const folder = mkdtempSync(join(tmpdir(), 'board-'))
  const file = join(folder, 'board.yjs')
  let server = await startServer(0, file)
  const { port } = server
  vi.stubEnv('VITE_BOARD_URL', `ws://127.0.0.1:${port}`)
  const vite = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    server: { port: 0, watch: null },
  })
  await vite.listen()
  onTestFinished(async () => {
    await vite.close()
    await server.stop()
    rmSync(folder, { recursive: true })
  })
  return {
    open: (settings?) => openBoard(vite.resolvedUrls.local[0], settings),
    stop: () => server.stop(),
    async start() {
      server = await startServer(port, file)
    },
  }
}

async function openBoard(url, settings) {
  const { page, logged } = await openPage(url, settings)
  await page.locator('h1').waitFor()
  const button = (name) => page.getByRole('button', { name, exact: true })
  const card = (title) => page.locator('article').filter({ has: button(`Move ${title}`) })
  const announced = () => page.locator('[id^=rfd-announcement]').textContent()
  return {
    page,
    logged,
    card,
    click: (name) => button(name).click(),
    status: () => page.getByRole('status').textContent(),
    marks: () => page.locator('article p').allTextContents(),
    rename: (title, next) => card(title).getByLabel('Title').fill(next),
    columns: () =>
      page
        .locator('section')
        .evaluateAll((all) =>
          all.map((column) => Array.from(column.querySelectorAll('textarea'), (one) => one.value)),
        ),
    /** Moves a card one place by keyboard. */
    async move(title, arrow) {
      await button(`Move ${title}`).press('Space')
      await expect.poll(announced).toContain('lifted')
      await page.keyboard.press(arrow)
      await expect.poll(announced).toContain('moved')
      await page.keyboard.press('Space')
      await expect.poll(announced).toContain('dropped')
    },
  }
}
