import { openPage } from 'smudge-browser/testing'
import { expect, onTestFinished } from 'vitest'
import { startServer } from '../server/start-server.ts'
import { newFile, servePage } from './servers.ts'

export const [MENUS, BARISTA, SIGN] = ['Print the menus', 'Hire a second barista', 'Order the sign']
export const [TERRACE, BLEND] = ['Paint the terrace', 'Taste the house blend']
export const LEASE = 'Sign the lease'

export const DESKTOP = { viewport: { width: 1280, height: 800 } }
export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true }

/** Starts a new board. Each page that `open` gives has a profile of its own. */
export async function startBoard() {
  const file = newFile()
  let server = await startServer({ port: 0, file })
  const { port } = server
  onTestFinished(() => server.stop())
  const { url, stall } = await servePage({ port })
  return {
    url,
    stall,
    open: (settings?) => openBoard(url, settings),
    stop: () => server.stop(),
    async start() {
      server = await startServer({ port, file })
    },
  }
}

export async function openBoard(url, settings = DESKTOP) {
  const { page, logged } = await openPage(url, settings)
  // Chromium logs each connection that fails or is given up.
  onTestFinished(async () => {
    await page.close()
    logged.push(...logged.splice(0).filter((line) => !line.startsWith('WebSocket connection')))
  })
  const button = (name) => page.getByRole('button', { name, exact: true })
  const card = (title) => page.locator('article').filter({ has: button(`Move ${title}`) })
  return {
    page,
    button,
    card,
    click: (name) => button(name).click(),
    press: (key) => page.keyboard.press(key),
    status: () => page.locator('.pill').textContent(),
    marks: () => page.locator('article p').allTextContents(),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    /** Whether the element is in the window, with nothing over it. */
    canSee: (locator) =>
      locator.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      }),
    columns: () =>
      page
        .locator('section')
        .evaluateAll((all) =>
          all.map((column) => Array.from(column.querySelectorAll('textarea'), (one) => one.value)),
        ),
    async rename(title, next) {
      await card(title).getByLabel('Title').click()
      await page.keyboard.press('Control+A')
      await page.keyboard.type(next)
    },
    /** Each line of `titles` becomes a card. */
    async add(column, titles) {
      await page.getByLabel(`Add a card to ${column}`).click()
      await page.keyboard.type(`${titles}\n`)
    },
    move: (title, arrow) => button(`Move ${title}`).press(arrow),
  }
}

export async function expectColumns(people, columns) {
  for (const person of people) await expect.poll(person.columns).toEqual(columns)
}
